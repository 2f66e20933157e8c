#include "syntax/text/line_index.hpp"

#include <algorithm>

#include "syntax/text/characters.hpp"

namespace modulo::syntax {

LineIndex::LineIndex(std::string_view text) {
  const Offset size = length_of(text);
  Offset line_begin = 0;
  Offset extra_bytes = 0;
  std::uint32_t surrogate_pairs = 0;
  for (Offset offset = 0; offset < size; ++offset) {
    const auto byte = static_cast<unsigned char>(text[offset]);
    if (byte > '\r' && byte < 0x80) continue;
    if (byte == '\n' || byte == '\r') {
      lines_.push_back({line_begin, offset});
      const bool is_pair = text.substr(offset).starts_with("\r\n");
      if (lines_.size() == 1 && byte == '\r') line_ending_ = is_pair ? "\r\n" : "\r";
      if (is_pair) ++offset;
      line_begin = offset + 1;
    } else if (const std::uint32_t length = character_at(text, offset).length; length > 1) {
      wide_.push_back({offset, offset - extra_bytes, offset - extra_bytes + surrogate_pairs, length});
      extra_bytes += length - 1;
      if (length == 4) ++surrogate_pairs;
      offset += length - 1;
    }
  }
  lines_.push_back({line_begin, size});
}

std::uint32_t LineIndex::Wide::start(ColumnUnit unit) const {
  if (unit == ColumnUnit::byte) return bytes;
  return unit == ColumnUnit::code_point ? code_points : utf16;
}

std::uint32_t LineIndex::Wide::width(ColumnUnit unit) const {
  if (unit == ColumnUnit::byte) return length;
  return unit == ColumnUnit::utf16 && length == 4 ? 2 : 1;
}

// Counts run from the start of the text. One that ends inside a character moves to that character's start.
std::uint32_t LineIndex::convert(std::uint32_t count, ColumnUnit from, ColumnUnit to) const {
  const auto after =
      std::partition_point(wide_.begin(), wide_.end(), [&](const Wide& wide) { return wide.start(from) <= count; });
  if (after == wide_.begin()) return count;
  const Wide& last = *(after - 1);
  const std::uint32_t beyond = count - last.start(from);
  if (beyond < last.width(from)) return last.start(to);
  return last.start(to) + last.width(to) + (beyond - last.width(from));
}

std::uint32_t LineIndex::line_of(Offset offset) const {
  const auto after =
      std::partition_point(lines_.begin(), lines_.end(), [&](Span line) { return line.begin <= offset; });
  return static_cast<std::uint32_t>(after - lines_.begin() - 1);
}

Span LineIndex::line_span(std::uint32_t line) const {
  return line < lines_.size() ? lines_[line] : Span{lines_.back().end, lines_.back().end};
}

LineColumn LineIndex::position(Offset offset, ColumnUnit unit) const {
  const std::uint32_t line = line_of(offset);
  const Span span = lines_[line];
  return {line,
          convert(std::min(offset, span.end), ColumnUnit::byte, unit) - convert(span.begin, ColumnUnit::byte, unit)};
}

Offset LineIndex::offset(LineColumn position, ColumnUnit unit) const {
  const Span span = line_span(position.line);
  const std::uint32_t begin = convert(span.begin, ColumnUnit::byte, unit);
  const std::uint32_t length = convert(span.end, ColumnUnit::byte, unit) - begin;
  return convert(begin + std::min(position.column, length), unit, ColumnUnit::byte);
}

}  // namespace modulo::syntax
