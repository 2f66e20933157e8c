#include "ide/navigation/navigation.hpp"

#include "protocol/error.hpp"
#include "protocol/navigation.hpp"
#include "server/features/features.hpp"
#include "server/lsp/project.hpp"

namespace modulo::server {
namespace {

std::vector<protocol::LocationOrLink> find_definition(const DocumentView& view,
                                                      const protocol::TextDocumentPositionParams& params) {
  const auto found = ide::definition(view.snapshot, view.positions.offset(params.position), view.stop);
  if (!found) return {};
  const std::string uri = view.revision.uris().of(found->file->file());
  if (check::library_name(uri) && uri != view.revision.document().uri) {
    throw protocol::Error(protocol::ErrorCode::kRequestFailed,
                          "The library cannot be shown: set XDG_CACHE_HOME to a folder that can be written.");
  }
  const Positions there = view.revision.positions(*found->file->source());
  if (!view.capabilities.definition_links) return {protocol::Location{uri, there.range(found->name)}};
  return {protocol::LocationLink{view.positions.range(found->from), uri, there.range(found->whole),
                                 there.range(found->name)}};
}

std::vector<protocol::DocumentHighlight> find_highlights(const DocumentView& view,
                                                         const protocol::TextDocumentPositionParams& params) {
  using enum protocol::DocumentHighlight::Kind;
  std::vector<protocol::DocumentHighlight> highlights;
  const auto name = ide::name_at(view.snapshot, view.positions.offset(params.position), view.stop);
  if (!name) return highlights;
  for (const ide::NameUse& use : ide::uses_in(view.snapshot, *name, view.stop)) {
    highlights.push_back({view.positions.range(use.span), use.declares ? kWrite : kRead});
  }
  return highlights;
}

std::vector<protocol::Location> find_references(const DocumentView& view, const Project& project,
                                                const protocol::ReferenceParams& params) {
  std::vector<protocol::Location> locations;
  const auto name = ide::name_at(view.snapshot, view.positions.offset(params.position), view.stop);
  if (!name) return locations;
  ProjectFiles files(project, view.revision.document().uri, view.stop);
  for (const check::SnapshotPtr& file : files.all()) {
    const std::vector<ide::NameUse> uses = ide::uses_in(*file, *name, view.stop);
    if (uses.empty()) continue;
    const std::string uri = files.uri_of(*file);
    const Positions positions = files.positions(*file);
    for (const ide::NameUse& use : uses) {
      if (params.include_declaration || !use.declares) locations.push_back({uri, positions.range(use.span)});
    }
  }
  return locations;
}

void announce_navigation(protocol::JsonWriter& json, const protocol::ClientCapabilities& /*capabilities*/) {
  json.field("definitionProvider", true);
  json.field("documentHighlightProvider", true);
  json.field("referencesProvider", true);
}

}  // namespace

void add_navigation(Router& router) {
  router.announce(announce_navigation);
  router.on_query("textDocument/definition", find_definition);
  router.on_query("textDocument/documentHighlight", find_highlights);
  router.on_project_query("textDocument/references", find_references);
}

}  // namespace modulo::server
