// The last word on a proof: whether a theorem is the one that was asked for. These throw Refusal if it is not, and
// otherwise give the facts that it rests on.
#pragma once

#include <map>
#include <vector>

#include "kernel/rules/theorem.hpp"
#include "term/law_statements.hpp"

namespace modulo::kernel {

// It must state exactly this, depend on no scope, and have been derived under these laws.
std::vector<FactPtr> certify(const Theorem& theorem, const Statement& statement, const Signature& signature);

// Each of `laws` needs its theorem. With `comm` among them, one side of a unit is enough.
std::vector<FactPtr> certify(const std::map<Law, Theorem>& theorems, const Symbol* op, const Laws& laws,
                             const Relation* relation, const Signature& signature);

}  // namespace modulo::kernel
