// What it means that the values of a data sort are the finite terms of its constructors. These throw Refusal.
#pragma once

#include <string_view>
#include <vector>

#include "kernel/rules/theorem.hpp"
#include "term/limits.hpp"

namespace modulo::kernel {

inline constexpr std::string_view kInductionHypothesis = "ih";

// For `forall v rest, premises => claim`, where `v` has a data sort and there is no sort variable, a statement for each
// case `c(fields)`:
//
//   forall fields rest, (ih: forall rest, premises => claim)[v := field] => … => (premises => claim)[v := c(fields)]
//
// It has an `ih` for each field of the sort of `v`, in order, and its binders are numbered anew.
std::vector<Statement> induction_cases(const Signature& signature, const Statement& statement, Budget& budget);

// How `wanted` follows from `known`. Both are ground.
Confusion confusion_of(const Signature& signature, const Claim& known, const Claim& wanted, Budget& budget);

}  // namespace modulo::kernel
