#include "protocol/decorations.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string>

namespace modulo::protocol {
namespace {

// Each is answered with up to 64 ranges.
constexpr std::size_t kMaxSelections = 10'000;

void write_selection_chain(JsonWriter& json, std::span<const Range> chain) {
  json.object([&] {
    json.field("range", chain.front());
    if (chain.size() > 1) write_selection_chain(json.key("parent"), chain.subspan(1));
  });
}

}  // namespace

void SemanticTokens::add(Range range, std::uint32_t type, std::uint32_t modifiers) {
  const Position start = range.start;
  const std::uint32_t column = start.character - (start.line == last_start.line ? last_start.character : 0);
  data.insert(data.end(),
              {start.line - last_start.line, column, range.end.character - start.character, type, modifiers});
  last_start = start;
}

void to_json(JsonWriter& json, const SemanticTokens& tokens) {
  json.object([&] { json.field("data", tokens.data); });
}

void to_json(JsonWriter& json, const InlayHint& hint) {
  json.object([&] {
    json.field("position", hint.position);
    json.field("label", hint.label);
    json.field("tooltip", hint.tooltip);
    json.field("paddingLeft", true);
  });
}

void to_json(JsonWriter& json, const FoldingRange& range) {
  json.object([&] {
    json.field("startLine", range.start_line);
    json.field("endLine", range.end_line);
    json.field("kind", range.kind);
  });
}

void from_json(const JsonView& json, SelectionRangeParams& params) {
  json.read("textDocument", params.text_document);
  json.read("positions", params.positions);
  if (params.positions.size() > kMaxSelections)
    json["positions"].reject("at most " + std::to_string(kMaxSelections) + " long");
}

void to_json(JsonWriter& json, const SelectionRange& selection) {
  write_selection_chain(json, selection.chain);
}

bool allows(const JsonView& list, std::string_view name) {
  return !list.is_array() || std::ranges::any_of(list.elements(), [&](const JsonView& entry) {
    return entry.is_string() && entry.string() == name;
  });
}

}  // namespace modulo::protocol
