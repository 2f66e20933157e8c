// Which rules of its list a `simplify` works with, and in which order.
#pragma once

#include <span>
#include <vector>

#include "engine/task.hpp"
#include "tactics/goal.hpp"

namespace modulo::tactics {

// The equation of a definition or of `if`, or an arithmetic rule, used as it stands. It can fire only where its
// operator occurs.
bool is_computation(const Use& rule);

// Without the computations whose operators, and the copies whose sorts, neither the terms nor the other rules can lead
// to, since one that does not suit the engine would slow the whole list. The equations of `if` come first, then
// arithmetic, then the rest in order.
std::vector<Use> rules_in_reach(std::span<const Use> rules, std::span<const Term> terms, const Goal& goal,
                                Budget& budget);

// The use must outlive it.
engine::Rule engine_rule(const Use& use);

}  // namespace modulo::tactics
