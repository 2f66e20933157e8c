// Proofs that add up the ones and numerals of a sum, in text that follows their digits. See numerals.v.
#pragma once

#include <optional>

#include "formats/coq/proof_combinators.hpp"

namespace modulo::coq {

// From a numeral leaf to `1`, if the laws of its `+` at the position make the two equal.
std::optional<Derivation> collapsed_numeral(ProofCombinators& combinators, const Term& leaf, const Position& position);

// From a sum to one whose ones are a single leaf. It is empty if they are that already, or are few enough to be spelt
// out. The operator must be an associative and commutative `+`, and its operands in normal form.
Chain counted_ones(ProofCombinators& combinators, const Term& sum, const Position& position);

}  // namespace modulo::coq
