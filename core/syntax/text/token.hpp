// Tokens come at two levels. `tokenize` needs no declarations, and leaves a run of symbols whole. The parser refines
// them (Tree::tokens): it splits the runs, and says what part each token plays.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

#include "syntax/text/span.hpp"

namespace modulo::syntax {

enum class TokenKind : std::uint8_t {
  end,
  name,
  symbol,
  sort_variable,  // with its quote
  string,         // with its quotes; the closing one may be missing
  open,
  close,
  comma,
  comment,  // up to the line end
  invalid,  // one character that cannot stand in a script
};

enum class Role : std::uint8_t {
  none,         // brackets, commas, comments, strings, and names or symbols skipped after an error
  keyword,      // contextual ones too, and `∀`
  punctuation,  // : := => -> <-
  number,       // a precedence, or after `at`, `subst` or `limit`
  sort,         // or sort variable
  fact,         // an axiom, theorem, rule list, premise or hypothesis
  variable,     // in a binder, or before `:=`
  operand,      // a constant, a variable, or the head of a call
  prefix,
  infix,
  postfix,
  op,  // a constant or operator named in a declaration
  relation,
  theory,  // its name or its quoted path
};

struct Token {
  Span span;
  TokenKind kind = TokenKind::end;
  Role role = Role::none;
  bool starts_line = false;  // only white space comes before it on its line
  bool declares = false;     // it introduces its name

  bool operator==(const Token&) const = default;
};

// The first token at or after `offset`, which counts as the start of a line if it is 0.
Token next_token(std::string_view text, Offset offset);
// Everything but white space, in order, without the `end` token.
std::vector<Token> tokenize(std::string_view text);
std::size_t count_tokens(std::string_view text);

}  // namespace modulo::syntax
