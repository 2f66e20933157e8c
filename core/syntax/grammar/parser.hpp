// Parsing never fails: whatever the text, it gives a tree and diagnostics.
#pragma once

#include <cstddef>
#include <string_view>

#include "syntax/grammar/notation.hpp"
#include "syntax/tree.hpp"

namespace modulo::syntax {

// Of brackets, calls, and prefix or postfix operators. Long chains of infix operators do not count.
inline constexpr std::size_t kMaxNesting = 100'000;
// Of premises inside premises, and of sorts.
inline constexpr std::size_t kMaxStatementNesting = 10'000;

// Of `induction` and `cases` inside cases.
inline constexpr std::size_t kMaxCaseNesting = 200;

// `text` is one item, as cut by `split_items`.
Tree parse_item(std::string_view text, const Notation& notation);

// A text that is only a term, or only a statement. `root` is its NodeId or StatementId, or kNone after an error.
struct Fragment {
  Tree tree;
  std::uint32_t root = kNone;
};
Fragment parse_term(std::string_view text, const Notation& notation);
Fragment parse_statement(std::string_view text, const Notation& notation);

}  // namespace modulo::syntax
