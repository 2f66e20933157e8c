// The formatter's style: what white space goes before each token of one item.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::ide {

inline constexpr std::size_t kIndent = 2;
// Before `by`, a fixity, laws, or a comment that follows code.
inline constexpr std::size_t kWideGap = 3;

// The columns that neighbouring lines share, from left to right.
enum class TabStop : std::uint8_t { none, colon, first_attribute, second_attribute, hint, comment };

// A token, or text that must stay as it is.
struct Piece {
  syntax::Span span;  // from the start of the file
  bool starts_line = false;
  std::size_t spaces = 0;  // before it; at the start of a line, its indentation
  TabStop stop = TabStop::none;
  syntax::Offset group = 0;  // those of one group and stop are aligned
  bool is_verbatim = false;
};

// Without the blanks at its end.
syntax::Span trimmed_comment(std::string_view text, syntax::Span comment);

// Nothing if the item has a syntax error, or would not read the same afterwards. Where a declaration above is broken,
// the notation may lack a symbol, so `keep_runs` gives nothing rather than split or join a run of symbols.
std::optional<std::vector<Piece>> spaced_item(const check::Item& item, syntax::Offset group, bool keep_runs);

}  // namespace modulo::ide
