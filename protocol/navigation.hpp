// Definitions, references, highlights, renaming, symbols and workspace folders.
#pragma once

#include <variant>

#include "protocol/basics.hpp"

namespace modulo::protocol {

struct LocationLink {
  Range origin;
  std::string uri;
  Range whole;
  Range name;
};
using LocationOrLink = std::variant<Location, LocationLink>;
void to_json(JsonWriter& json, const LocationOrLink& target);

struct ReferenceParams : TextDocumentPositionParams {
  bool include_declaration = false;
};
void from_json(const JsonView& json, ReferenceParams& params);

struct DocumentHighlight {
  enum class Kind : std::uint8_t { kRead = 2, kWrite };
  Range range;
  Kind kind = Kind::kRead;
};
void to_json(JsonWriter& json, const DocumentHighlight& highlight);

struct RenameParams : TextDocumentPositionParams {
  std::string new_name;
};
void from_json(const JsonView& json, RenameParams& params);

struct WorkspaceSymbolParams {
  std::string query;
};
void from_json(const JsonView& json, WorkspaceSymbolParams& params);

// Only kinds of the protocol's first version, which every client knows.
enum class SymbolKind : std::uint8_t {
  kModule = 2,
  kClass = 5,
  kMethod = 6,
  kProperty = 7,
  kConstructor = 9,
  kInterface = 11,
  kFunction = 12,
  kVariable = 13,
  kConstant = 14,
  kArray = 18,
};

struct DocumentSymbol {
  std::string name;
  std::string detail;
  SymbolKind kind = SymbolKind::kClass;
  Range whole;
  Range name_range;
  std::vector<DocumentSymbol> children;
};
void to_json(JsonWriter& json, const DocumentSymbol& symbol);

struct SymbolInformation {
  std::string name;
  SymbolKind kind = SymbolKind::kClass;
  Location location;
  std::optional<std::string> container;
};
void to_json(JsonWriter& json, const SymbolInformation& symbol);

using DocumentSymbols = std::variant<std::vector<DocumentSymbol>, std::vector<SymbolInformation>>;
void to_json(JsonWriter& json, const DocumentSymbols& symbols);

// As URIs.
struct DidChangeWorkspaceFoldersParams {
  std::vector<std::string> added;
  std::vector<std::string> removed;
};
void from_json(const JsonView& json, DidChangeWorkspaceFoldersParams& params);

}  // namespace modulo::protocol
