// One occurrence of a subterm in a goal, which may be any part of a sum or stretch of a product.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/goal.hpp"

namespace modulo::ide {

struct Focus {
  tactics::Side side = tactics::Side::left;
  Term context;  // that side, with a hole for the term
  Term term;
};

const Term& side_of(const Claim& claim, tactics::Side side);
// Where a side of a goal or calc line stands.
Position position_of(const Claim& claim, tactics::Side side);
// Where the hole stands, if the whole context stands at `position`.
Position position_of_hole(const Signature& signature, Term context, Position position);

Focus whole_side(const Claim& claim, tactics::Side side);
// The first occurrences of `term` in one side, modulo the laws.
std::vector<Focus> locate(match::Matcher& matcher, const Claim& claim, tactics::Side side, const Term& term,
                          std::size_t limit);

// The operands as one term. Empty if there are none, or if their sorts do not fit.
Term joined(const Symbol* op, std::span<const Term> operands);

// Both sides in normal form, so that results compare by `==`.
Claim normal_claim(match::Matcher& matcher, const Claim& claim);

}  // namespace modulo::ide
