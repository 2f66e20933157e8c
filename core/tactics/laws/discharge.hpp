// Whether an assumption of a theory holds in an instance. The searches here only propose.
#pragma once

#include <optional>
#include <span>

#include "kernel/rules/theorem.hpp"
#include "term/limits.hpp"

namespace modulo::tactics {

// A proof of the statement by ≡, by a `proper` or a property of a relation that is in force, or else by the first of
// the facts that states it. As in `instance … by`, a fact that states `comm` lets one side of a unit stand for both.
std::optional<kernel::Theorem> discharge(const Signature& signature, const Statement& statement,
                                         std::span<const FactPtr> facts, Budget& budget);

// A proof that cites only this fact, if it states the same modulo the laws. Its variables and premises may be in any
// order, its sides either way round, and its sorts more general.
std::optional<kernel::Theorem> restate(const Signature& signature, const Statement& statement, const FactPtr& fact,
                                       Budget& budget);

}  // namespace modulo::tactics
