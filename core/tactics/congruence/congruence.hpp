// The `congruence` step: what follows from a goal's unquantified hypotheses, modulo the laws.
#pragma once

#include "tactics/prover.hpp"

namespace modulo::tactics {

// Both say no only if the goal does not follow. If they cannot tell, they throw LimitError.

// Asks nothing of the kernel.
bool follows_by_congruence(match::Matcher& matcher, const Goal& goal);
// Acts on the first goal.
bool close_by_congruence(Prover& prover);

// It has no binders, and neither binders nor premises in its own premises.
bool serves_congruence(const Fact& hypothesis);

}  // namespace modulo::tactics
