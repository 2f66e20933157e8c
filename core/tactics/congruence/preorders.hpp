// Completion knows only equivalences. This tells where that may hide a proof.
#pragma once

#include <span>
#include <string>

#include "tactics/goal.hpp"

namespace modulo::tactics::congruence {

// Up to which the sides of a claim with this relation may be replaced.
const Relation* equivalence_of(const Relation* relation);

// Names a `proper` with a preorder that might carry a hypothesis or a law to a claim with one of the `asked` relations.
// Empty if there is none.
std::string unused_monotonicity(match::Matcher& matcher, const Goal& goal, std::span<const Relation* const> asked);

}  // namespace modulo::tactics::congruence
