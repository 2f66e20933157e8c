// `textDocument/completion`.
#pragma once

#include "protocol/basics.hpp"

namespace modulo::protocol {

struct CompletionCapabilities {
  MarkupKind documentation_format = MarkupKind::kPlainText;
  bool label_details = false;
  bool insert_replace = false;
  bool preselect = false;
  bool newer_kinds = false;
};
// From the client's `textDocument.completion`.
void from_json(const JsonView& json, CompletionCapabilities& capabilities);

struct CompletionParams : TextDocumentPositionParams {
  bool by_trigger_character = false;
};
void from_json(const JsonView& json, CompletionParams& params);

enum class CompletionItemKind : std::uint8_t {
  kFunction = 3,
  kVariable = 6,
  kClass = 7,
  kModule = 9,
  kProperty = 10,
  kValue = 12,
  kEnum = 13,
  kKeyword = 14,
  kFile = 17,
  kReference = 18,
  kFolder = 19,
  kConstant = 21,
  kOperator = 24,
};
// Itself, or the nearest that the client knows.
CompletionItemKind known_kind(CompletionItemKind kind, const CompletionCapabilities& capabilities);

struct CompletionItem {
  std::string label;
  std::optional<std::string> label_description;
  CompletionItemKind kind = CompletionItemKind::kKeyword;
  std::optional<std::string> detail;
  std::optional<MarkupContent> documentation;
  bool preselect = false;
  std::string sort_text;
  Range insert;
  std::optional<Range> replace;
};
void to_json(JsonWriter& json, const CompletionItem& item);

struct CompletionList {
  bool is_incomplete = false;
  std::vector<CompletionItem> items;
};
void to_json(JsonWriter& json, const CompletionList& list);

}  // namespace modulo::protocol
