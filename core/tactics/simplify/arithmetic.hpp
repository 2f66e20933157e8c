// Matches the left side of an arithmetic rule (engine/numeric_pattern.hpp) for the general simplifier.
#pragma once

#include <optional>

#include "match/matcher.hpp"

namespace modulo::tactics {

// Numerals for the rule's variables, with which it applies at the root of a normal form.
std::optional<Substitution> match_numerals(match::Matcher& matcher, const Statement& rule, const Term& subject,
                                           const Position& position);

}  // namespace modulo::tactics
