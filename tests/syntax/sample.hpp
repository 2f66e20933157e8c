// A notation with every fixity, for the parser's tests.
#pragma once

#include <string>
#include <string_view>

#include "syntax/grammar/notation.hpp"

namespace modulo::syntax {

inline Notation sample_notation() {
  using enum Fixity::Kind;
  Notation notation;
  for (const char* spelling : {"+", "-"}) notation.declare(spelling, {infixl, 50});
  for (const char* spelling : {"*", "mod", "at"}) notation.declare(spelling, {infixl, 60});
  for (const char* spelling : {"++", "::"}) notation.declare(spelling, {infixr, 50});
  notation.declare("<>", {infix, 30});
  notation.declare("-", {prefix, 70});
  notation.declare("not", {prefix, 50});
  for (const char* spelling : {"⁻¹", "'"}) notation.declare(spelling, {postfix, 70});
  notation.declare("!", {postfix, 50});
  notation.declare("∅");
  for (const char* spelling : {"<=", "==", "≠", "divides"}) notation.declare_relation(spelling);
  return notation;
}

inline std::string repeated(std::string_view piece, std::size_t count) {
  std::string text;
  while (count-- > 0) text += piece;
  return text;
}

}  // namespace modulo::syntax
