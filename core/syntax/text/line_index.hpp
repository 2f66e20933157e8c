// Offsets as lines and columns. A line ends with LF, CRLF or CR. Every query is logarithmic, however long the line.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "syntax/text/span.hpp"

namespace modulo::syntax {

enum class ColumnUnit : std::uint8_t { byte, code_point, utf16 };

// Both count from 0.
struct LineColumn {
  std::uint32_t line = 0;
  std::uint32_t column = 0;

  bool operator==(const LineColumn&) const = default;
};

// Keeps no reference to the text.
class LineIndex {
 public:
  explicit LineIndex(std::string_view text = {});

  // At least 1: a final line end is followed by an empty line.
  [[nodiscard]] std::uint32_t line_count() const { return static_cast<std::uint32_t>(lines_.size()); }
  [[nodiscard]] std::uint32_t line_of(Offset offset) const;
  // Without its line end. Past the last line, the empty span at the end of the text.
  [[nodiscard]] Span line_span(std::uint32_t line) const;

  // Both clamp: to the end of the line, to the end of the text, and to the start of a character.
  [[nodiscard]] LineColumn position(Offset offset, ColumnUnit unit) const;
  [[nodiscard]] Offset offset(LineColumn position, ColumnUnit unit) const;

  // The first line end of the text, or "\n".
  [[nodiscard]] std::string_view line_ending() const { return line_ending_; }

 private:
  // A character of several bytes, and how much text comes before it.
  struct Wide {
    Offset bytes;
    std::uint32_t code_points;
    std::uint32_t utf16;
    std::uint32_t length;

    [[nodiscard]] std::uint32_t start(ColumnUnit unit) const;
    [[nodiscard]] std::uint32_t width(ColumnUnit unit) const;
  };

  [[nodiscard]] std::uint32_t convert(std::uint32_t count, ColumnUnit from, ColumnUnit to) const;

  std::vector<Span> lines_;
  std::vector<Wide> wide_;
  std::string_view line_ending_ = "\n";
};

}  // namespace modulo::syntax
