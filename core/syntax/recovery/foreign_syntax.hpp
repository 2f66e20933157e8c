// What users of Haskell, Coq, Lean and LaTeX write, and what it is here.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "syntax/grammar/notation.hpp"

namespace modulo::syntax {

struct Translation {
  std::vector<std::string> lines;
  std::string reason;  // for the change that matters most
};

// A guess, which may not parse. Nothing if no habit shows in the line.
std::optional<Translation> translate(std::string_view line, const Notation& notation);

// What to do about a word or symbol that has no counterpart, or nothing.
std::string_view remark_on(std::string_view word);
// The same for a word that starts a definition or a data type elsewhere.
std::string_view remark_on_item(std::string_view word);

}  // namespace modulo::syntax
