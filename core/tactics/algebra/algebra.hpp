// Equations of polynomials. See docs/algebra.md.
#pragma once

#include <optional>
#include <span>

#include "tactics/algebra/structure.hpp"
#include "tactics/prover.hpp"

namespace modulo::tactics {

// Exactly the claim, in the first structure that gives it. Throws StepError (`polynomials_differ`, `no_semiring`).
kernel::Theorem prove_by_algebra(Prover& prover, const Claim& claim, std::span<const Structure> structures);

// Whether `prove_by_algebra` would succeed. It proves nothing, so the claim may hold any locals and variables.
bool holds_by_algebra(match::Matcher& matcher, const Claim& claim, std::span<const Structure> structures);

// The term multiplied out and collected, highest degree first, or with its arguments collected if it is no polynomial
// itself. Nothing if no part of it has the sort of a structure. It may hold any locals and variables.
std::optional<Term> collected(match::Matcher& matcher, const Term& term, std::span<const Structure> structures);

}  // namespace modulo::tactics
