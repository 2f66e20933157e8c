#include "protocol/navigation.hpp"

namespace modulo::protocol {

void to_json(JsonWriter& json, const LocationOrLink& target) {
  const auto* link = std::get_if<LocationLink>(&target);
  if (link == nullptr) return to_json(json, std::get<Location>(target));
  json.object([&] {
    json.field("originSelectionRange", link->origin);
    json.field("targetUri", link->uri);
    json.field("targetRange", link->whole);
    json.field("targetSelectionRange", link->name);
  });
}

void from_json(const JsonView& json, ReferenceParams& params) {
  from_json(json, static_cast<TextDocumentPositionParams&>(params));
  params.include_declaration =
      json.optional_object("context")["includeDeclaration"].as<std::optional<bool>>().value_or(false);
}

void to_json(JsonWriter& json, const DocumentHighlight& highlight) {
  json.object([&] {
    json.field("range", highlight.range);
    json.field("kind", static_cast<int>(highlight.kind));
  });
}

void from_json(const JsonView& json, RenameParams& params) {
  from_json(json, static_cast<TextDocumentPositionParams&>(params));
  json.read("newName", params.new_name);
}

void from_json(const JsonView& json, WorkspaceSymbolParams& params) {
  json.read("query", params.query);
}

void to_json(JsonWriter& json, const DocumentSymbol& symbol) {
  json.object([&] {
    json.field("name", symbol.name);
    if (!symbol.detail.empty()) json.field("detail", symbol.detail);
    json.field("kind", static_cast<int>(symbol.kind));
    json.field("range", symbol.whole);
    json.field("selectionRange", symbol.name_range);
    if (!symbol.children.empty()) json.field("children", symbol.children);
  });
}

void to_json(JsonWriter& json, const SymbolInformation& symbol) {
  json.object([&] {
    json.field("name", symbol.name);
    json.field("kind", static_cast<int>(symbol.kind));
    json.field("location", symbol.location);
    json.field("containerName", symbol.container);
  });
}

void to_json(JsonWriter& json, const DocumentSymbols& symbols) {
  std::visit([&](const auto& list) { to_json(json, list); }, symbols);
}

void from_json(const JsonView& json, DidChangeWorkspaceFoldersParams& params) {
  for (const JsonView& folder : json["event"]["added"].elements()) params.added.push_back(folder["uri"].string());
  for (const JsonView& folder : json["event"]["removed"].elements()) params.removed.push_back(folder["uri"].string());
}

}  // namespace modulo::protocol
