// Whether facts state a law or a morphism: the search behind `instance … by` and `proper … by`.
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <span>
#include <vector>

#include "kernel/rules/theorem.hpp"
#include "term/law_statements.hpp"
#include "term/limits.hpp"

namespace modulo::tactics {

// `signature` is the one before the declaration. Both throw LawError, for the user, if the facts do not fit. Each
// theorem cites one fact, and is for kernel::certify. Under `comm`, one side of a unit may be missing.
std::map<Law, kernel::Theorem> prove_laws(const Signature& signature, const Symbol* op, const Laws& laws,
                                          const Relation* relation, std::span<const FactPtr> facts, Budget& budget);
kernel::Theorem prove_proper(const Signature& signature, const Proper& proper, std::span<const FactPtr> facts,
                             Budget& budget);

// Nothing unless the statement has the shape of a `proper`, and the fact states it.
std::optional<kernel::Theorem> derive_proper(const Signature& signature, const Statement& statement,
                                             const FactPtr& fact, Budget& budget);

// What a fact states that is not yet in force and could be declared. A unit needs both its sides, which may come from
// two facts; where `comm` is in force, a fact that states one states both. Cheap for facts of any other shape.
std::vector<StatedLaw> laws_stated_by(const Signature& signature, const FactPtr& fact, Budget& budget);
std::optional<Proper> proper_stated_by(const Signature& signature, const FactPtr& fact, Budget& budget);

}  // namespace modulo::tactics
