// Rewriting to a normal form with a list of rules, innermost first. Each function throws LimitError if the rules do not
// stop within the budget, and StepError if a rule without premises matches but leaves a variable open.
#pragma once

#include <cstdint>
#include <span>

#include "tactics/prover.hpp"

namespace modulo::tactics {

// For a query: the kernel is not asked.
Term simplify_term(match::Matcher& matcher, const Term& term, std::span<const Use> rules,
                   const Position& position = {});

// What a closed term computes to, for rules that are the definitions and arithmetic in scope. No term if it has a
// variable, or if that takes more than `steps` or passes a limit.
Term value_of(match::Matcher& matcher, const Term& term, std::span<const Use> rules, std::uint64_t steps,
              const Position& position = {});

// The same rules, with leave to give a variable a unit.
std::vector<Use> with_units(std::vector<Use> rules);

// For a query: what the rules make of a claim that they have simplified already, once they may use units. Nothing if
// they get no further.
std::optional<Claim> further_with_units(match::Matcher& matcher, const Goal& goal, const Claim& claim,
                                        std::vector<Use> rules);

// Replaces the first goal with its simplified form.
void simplify_goal(Prover& prover, std::span<const Use> rules);

// Replaces a hypothesis of the first goal with its simplified form.
void simplify_hypothesis(Prover& prover, std::span<const Use> rules, const FactPtr& hypothesis);

// Exactly this claim, with the first goal's hypotheses. If its sides stay apart, the StepError holds them simplified.
kernel::Theorem prove_by_simplifying(Prover& prover, const Claim& claim, std::span<const Use> rules);

}  // namespace modulo::tactics
