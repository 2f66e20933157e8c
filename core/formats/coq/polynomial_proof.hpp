// The kernel's rule `polynomial`, by reflection: see polynomials.v.
#pragma once

#include <span>

#include "formats/coq/proof_combinators.hpp"
#include "kernel/rules/polynomial.hpp"

namespace modulo::coq {

// `laws` prove the `semiring_laws`.
Expr polynomial_proof(ProofCombinators& combinators, const kernel::Semiring& ring, const Claim& claim,
                      std::span<const Expr> laws);

}  // namespace modulo::coq
