// A script's answers are spelt as in format 1 until its first item that uses format 2.
#pragma once

#include <string_view>

#include "check/scope/scope.hpp"
#include "syntax/tree.hpp"

namespace modulo::check {

// Whether it has syntax, a numeral, a definition's equations or a weak name that format 1 lacks. `text` is the item's.
bool uses_format_2(const Scope& scope, const syntax::Tree& tree, std::string_view text);

}  // namespace modulo::check
