// Ways of calling the matcher that several steps share.
#pragma once

#include <functional>

#include "tactics/goal.hpp"

namespace modulo::tactics {

inline bool is_ground(const Claim& claim) {
  return claim.left.is_ground() && claim.right.is_ground();
}

inline Claim turned(const Claim& claim) {
  return {claim.right, claim.relation, claim.left};
}

inline Position position_in_goal(const Relation* relation, Side side) {
  return Position(Directed(relation, side == Side::right));
}

match::Rule rule_of(const Use& use, bool backwards);
// In an equation of a definition, `n + 1` matches `1` whatever was asked for.
inline match::Units units_for(const Fact& fact, match::Units units) {
  return units == match::Units::visible && fact.defines != nullptr ? match::Units::successors : units;
}

match::Search search_for(const Fact& fact, match::Units units, match::Places places);

// Fills in the sort variables that `with` left in its values and that matching has bound since.
Substitution settled(Substitution values);

// Matches both sides, with units allowed. Matches that invent no unit come first. False if the visitor stopped it.
bool match_claim(match::Matcher& matcher, const Claim& pattern, const Claim& subject, const Substitution& given,
                 const std::function<bool(const Substitution&)>& visit);

}  // namespace modulo::tactics
