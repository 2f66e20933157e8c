#include "kernel/rules/certify.hpp"

#include "kernel/rules/session.hpp"

namespace modulo::kernel {

std::vector<FactPtr> certify(const Theorem& theorem, const Statement& statement, const Signature& signature) {
  if (!theorem.is_finished()) throw Refusal("the proof rests on a hypothesis or a local");
  if (theorem.statement() != statement) throw Refusal("the proof is of another statement");
  const Grounds& grounds = *theorem.deduction().grounds;
  if (grounds.signature != signature) throw Refusal("the proof was made under other laws");
  return grounds.cited;
}

std::vector<FactPtr> certify(const std::map<Law, Theorem>& theorems, const Symbol* op, const Laws& laws,
                             const Relation* relation, const Signature& signature) {
  std::vector<FactPtr> cited;
  for (const Law law : laws_in(laws)) {
    const auto found = theorems.find(law);
    if (found == theorems.end()) {
      const bool is_unit = law == Law::left_unit || law == Law::right_unit;
      if (is_unit && laws.comm && (theorems.contains(Law::left_unit) || theorems.contains(Law::right_unit))) continue;
      throw Refusal("a law has no proof");
    }
    const std::vector<FactPtr> facts = certify(found->second, statement_of({law, op, laws.unit, relation}), signature);
    cited.insert(cited.end(), facts.begin(), facts.end());
  }
  return cited;
}

}  // namespace modulo::kernel
