// What an editor draws on the text and beside it: semantic tokens, inlay hints, and folding and selection ranges.
#pragma once

#include <string_view>

#include "protocol/basics.hpp"

namespace modulo::protocol {

struct SemanticTokens {
  // In the order of the text, each within one line.
  void add(Range range, std::uint32_t type, std::uint32_t modifiers);

  std::vector<std::uint32_t> data;
  Position last_start;
};
void to_json(JsonWriter& json, const SemanticTokens& tokens);

struct InlayHint {
  Position position;
  std::string label;
  std::optional<MarkupContent> tooltip;
};
void to_json(JsonWriter& json, const InlayHint& hint);

struct FoldingRange {
  std::uint32_t start_line = 0;
  std::uint32_t end_line = 0;
  std::optional<std::string_view> kind;
};
void to_json(JsonWriter& json, const FoldingRange& range);

struct SelectionRangeParams {
  TextDocumentIdentifier text_document;
  std::vector<Position> positions;
};
void from_json(const JsonView& json, SelectionRangeParams& params);

struct SelectionRange {
  std::vector<Range> chain;  // the range and then its parents; never empty
};
void to_json(JsonWriter& json, const SelectionRange& selection);

// Whether a list among the client's capabilities holds this name. One that is missing holds every name.
bool allows(const JsonView& list, std::string_view name);

}  // namespace modulo::protocol
