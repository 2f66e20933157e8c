#include "ide/navigation/rename.hpp"

#include "protocol/error.hpp"
#include "protocol/navigation.hpp"
#include "server/features/features.hpp"
#include "server/lsp/project.hpp"

namespace modulo::server {
namespace {

std::optional<protocol::Range> prepare_rename(const DocumentView& view,
                                              const protocol::TextDocumentPositionParams& params) {
  try {
    const auto name = ide::prepare_rename(view.snapshot, view.positions.offset(params.position), view.stop);
    return name ? std::optional(view.positions.range(name->span)) : std::nullopt;
  } catch (const ide::RenameRefused& refusal) {
    throw protocol::Error(protocol::ErrorCode::kRequestFailed, refusal.what());
  }
}

protocol::WorkspaceEdit rename_name(const DocumentView& view, const Project& project,
                                    const protocol::RenameParams& params) {
  try {
    const auto name = ide::prepare_rename(view.snapshot, view.positions.offset(params.position), view.stop);
    if (!name) throw ide::RenameRefused("There is no declared name here to rename.");
    ProjectFiles files(project, view.revision.document().uri, view.stop);
    FileLoader loader(files.buffers());
    protocol::WorkspaceEdit result{view.capabilities.edit_form};
    for (const auto& [file, edits] : ide::rename(*name, params.new_name, files.all(), &loader, view.stop)) {
      protocol::TextDocumentEdit document{files.uri_of(*file), files.version_of(*file)};
      const Positions positions = files.positions(*file);
      for (const ide::Edit& edit : edits) document.edits.push_back({positions.range(edit.span), edit.text});
      result.documents.push_back(std::move(document));
    }
    return result;
  } catch (const ide::RenameRefused& refusal) {
    throw protocol::Error(protocol::ErrorCode::kRequestFailed, refusal.what());
  }
}

void announce_rename(protocol::JsonWriter& json, const protocol::ClientCapabilities& capabilities) {
  if (capabilities.prepare_rename) {
    json.key("renameProvider").object([&] { json.field("prepareProvider", true); });
  } else {
    json.field("renameProvider", true);
  }
}

}  // namespace

void add_rename(Router& router) {
  router.announce(announce_rename);
  router.on_query("textDocument/prepareRename", prepare_rename);
  router.on_project_query("textDocument/rename", rename_name);
}

}  // namespace modulo::server
