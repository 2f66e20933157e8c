// Whether facts state a law or a morphism: the check behind `instance … by` and `proper … by`.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "kernel/rules/theorem.hpp"
#include "term/limits.hpp"
#include "term/signature.hpp"

namespace modulo::kernel {

enum class Law : std::uint8_t { assoc, comm, idem, left_unit, right_unit };

struct ProvedLaw {
  Law law;
  FactPtr fact;
  Theorem theorem;  // of the statement in term/law_statements.hpp
};

// `signature` is the one before the declaration. Both throw LawError, for the user, if the facts do not fit.

// Under `comm`, one side of a unit may be missing from the result.
std::vector<ProvedLaw> confirm_laws(const Signature& signature, const Symbol* op, const Laws& laws,
                                    const Relation* relation, std::span<const FactPtr> facts, Budget& budget);

struct ProvedProper {
  FactPtr fact;
  Theorem theorem;  // of proper_statement(narrow(proper))
};

ProvedProper confirm_proper(const Signature& signature, const Proper& proper, std::span<const FactPtr> facts,
                            Budget& budget);

struct StatedLaw {
  Law law;
  const Symbol* op = nullptr;
  const Symbol* unit = nullptr;
  const Relation* relation = nullptr;
};

// What a fact states that is not yet in force and could be declared. A unit needs both its sides, which may come from
// two facts; where `comm` is in force, a fact that states one states both. Cheap for facts of any other shape.
std::vector<StatedLaw> laws_stated_by(const Signature& signature, const FactPtr& fact, Budget& budget);
std::optional<Proper> proper_stated_by(const Signature& signature, const FactPtr& fact, Budget& budget);

}  // namespace modulo::kernel
