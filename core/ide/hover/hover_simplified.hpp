// What the rule lists in scope make of the terms in a hover.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "ide/context/item_context.hpp"

namespace modulo::ide {

struct Simplified {
  std::string list;
  std::vector<Term> terms;  // in normal form; variables have become locals of the same name
};

// The first few distinct results that differ from the terms' normal forms, from the latest list back. A list that needs
// more than a moment, or that cannot run, gives none.
std::vector<Simplified> simplified_forms(ItemContext& context, std::span<const Term> terms, const Position& position);

// What the definitions make of a closed term. Empty if that is the term itself, or if it needs more than a moment.
Term computed_value(ItemContext& context, const Term& term);

// As `show algebra` gives it. Empty if its sort is no semiring, or if that needs more than a moment.
Term collected_form(ItemContext& context, const Term& term);

}  // namespace modulo::ide
