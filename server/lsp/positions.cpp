#include "server/lsp/positions.hpp"

#include <algorithm>
#include <stdexcept>

#include "protocol/framing.hpp"

namespace modulo::server {
namespace {

constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";

syntax::ColumnUnit column_unit(protocol::PositionEncoding encoding) {
  if (encoding == protocol::PositionEncoding::kUtf16) return syntax::ColumnUnit::utf16;
  return encoding == protocol::PositionEncoding::kUtf8 ? syntax::ColumnUnit::byte : syntax::ColumnUnit::code_point;
}

}  // namespace

Positions::Positions(const syntax::LineIndex& lines, protocol::PositionEncoding encoding, std::string_view buffer)
    : lines_(&lines), unit_(column_unit(encoding)) {
  if (buffer.starts_with(kByteOrderMark)) mark_width_ = unit_ == syntax::ColumnUnit::byte ? kByteOrderMark.size() : 1;
}

syntax::Offset Positions::offset(protocol::Position position) const {
  if (position.line == 0) position.character -= std::min(position.character, mark_width_);
  return lines_->offset({position.line, position.character}, unit_);
}

protocol::Position Positions::position(syntax::Offset offset) const {
  const auto [line, column] = lines_->position(offset, unit_);
  return {line, line == 0 ? column + mark_width_ : column};
}

std::string apply_changes(std::string text, const std::vector<protocol::ContentChange>& changes,
                          protocol::PositionEncoding encoding) {
  syntax::LineIndex lines;
  // The index is still right for this many lines. Editors list changes from the bottom up, so one index serves all.
  std::uint32_t intact_lines = 0;
  for (const protocol::ContentChange& change : changes) {
    if (!change.range) {
      text = change.text;
      intact_lines = 0;
      continue;
    }
    if (change.range->end.line >= intact_lines) lines = syntax::LineIndex(text);
    const syntax::Span replaced = Positions(lines, encoding).span(*change.range);
    text.replace(replaced.begin, replaced.size(), change.text);
    intact_lines = lines.line_of(replaced.begin);
    if (text.size() > protocol::kMaxMessageBytes) throw std::length_error("the document has grown too long to follow");
  }
  return text;
}

}  // namespace modulo::server
