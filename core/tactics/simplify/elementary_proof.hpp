// Proves a run of the fast engine with the kernel's elementary rules, for a certificate that shows every step.
#pragma once

#include <span>
#include <vector>

#include "engine/engine.hpp"
#include "tactics/prover.hpp"

namespace modulo::tactics {

// For each subject, in the order of the run, the theorem that it is the same as its result. The matcher has the
// laws that the run had.
std::vector<kernel::Theorem> elementary_proofs(Prover& prover, match::Matcher& matcher, std::span<const Term> subjects,
                                               const engine::Task& task, std::span<const Use> rules,
                                               std::span<const engine::Rewrite> log);

}  // namespace modulo::tactics
