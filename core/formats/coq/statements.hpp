// Statements and types as a Coq user would write them: with notations, and with sorts left out where Coq infers them.
#pragma once

#include <span>
#include <string>

#include "formats/coq/theory.hpp"

namespace modulo::coq {

std::string statement_text(const Theory& theory, const Statement& statement);
// The type of a constant that takes these. Without a result sort, it gives a proposition.
std::string type_text(const Theory& theory, std::span<const Sort> parameters, Sort result);
// 'a becomes A.
std::string sort_variable_spelling(Sort variable);

}  // namespace modulo::coq
