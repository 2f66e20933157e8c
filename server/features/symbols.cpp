#include <algorithm>
#include <array>
#include <tuple>

#include "ide/navigation/outline.hpp"
#include "protocol/navigation.hpp"
#include "server/features/features.hpp"
#include "server/lsp/project.hpp"

namespace modulo::server {
namespace {

constexpr std::size_t kMaxWorkspaceSymbols = 1000;

protocol::SymbolKind symbol_kind(const ide::OutlineEntry& entry) {
  using enum protocol::SymbolKind;
  // In the order of syntax::DeclaredName::Kind.
  constexpr std::array kKinds = {kClass,  kConstant, kFunction, kInterface, kProperty,
                                 kMethod, kArray,    kVariable, kModule};
  return entry.kind ? kKinds.at(static_cast<std::size_t>(*entry.kind)) : kConstructor;
}

protocol::DocumentSymbols list_document_symbols(const DocumentView& view,
                                                const protocol::TextDocumentParams& /*params*/) {
  const std::vector<ide::OutlineEntry> entries = ide::outline(view.snapshot);
  if (view.capabilities.symbol_trees) {
    std::vector<protocol::DocumentSymbol> tree;
    std::vector<std::size_t> depths;
    for (const ide::OutlineEntry& entry : entries) {
      depths.push_back(entry.parent ? depths[*entry.parent] + 1 : 0);
      std::vector<protocol::DocumentSymbol>* siblings = &tree;
      for (std::size_t level = 0; level < depths.back(); ++level) siblings = &siblings->back().children;
      siblings->push_back({entry.name, entry.detail, symbol_kind(entry), view.positions.range(entry.whole),
                           view.positions.range(entry.name_span)});
    }
    return tree;
  }
  std::vector<protocol::SymbolInformation> list;
  for (const ide::OutlineEntry& entry : entries) {
    list.push_back({entry.name, symbol_kind(entry), {view.revision.document().uri, view.positions.range(entry.whole)}});
    if (entry.parent) list.back().container = entries[*entry.parent].name;
  }
  return list;
}

std::vector<protocol::SymbolInformation> search_symbols(const Project& project,
                                                        const protocol::WorkspaceSymbolParams& params,
                                                        const std::stop_token& stop) {
  struct Found {
    int rank;
    bool is_from_library;
    const check::Snapshot* file;
    ide::OutlineEntry entry;
  };
  ProjectFiles files(project, {}, stop);
  std::vector<Found> found;
  for (const check::SnapshotPtr& file : files.all()) {
    for (ide::OutlineEntry& entry : ide::outline(*file)) {
      const std::optional<int> rank = entry.is_local ? std::nullopt : ide::search_rank(params.query, entry.name);
      if (rank) found.push_back({*rank, check::library_name(file->file()).has_value(), file.get(), std::move(entry)});
    }
  }
  std::stable_sort(found.begin(), found.end(), [](const Found& left, const Found& right) {
    return std::tie(left.rank, left.is_from_library) < std::tie(right.rank, right.is_from_library);
  });
  found.resize(std::min(found.size(), kMaxWorkspaceSymbols));

  std::vector<protocol::SymbolInformation> symbols;
  symbols.reserve(found.size());
  for (const Found& one : found) {
    symbols.push_back({one.entry.name,
                       symbol_kind(one.entry),
                       {files.uri_of(*one.file), files.positions(*one.file).range(one.entry.name_span)},
                       check::short_file_name(one.file->file())});
  }
  return symbols;
}

void announce_symbols(protocol::JsonWriter& json, const protocol::ClientCapabilities& /*capabilities*/) {
  json.field("documentSymbolProvider", true);
  json.field("workspaceSymbolProvider", true);
}

}  // namespace

void add_symbols(Router& router) {
  router.announce(announce_symbols);
  router.on_query("textDocument/documentSymbol", list_document_symbols);
  router.on_project_query("workspace/symbol", search_symbols);
}

}  // namespace modulo::server
