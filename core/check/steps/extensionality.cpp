#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::ExtensionalityStep& step, const Running& /*now*/) {
  if (step.variables.empty()) tactics::extensionality(prover_);
  for (const syntax::Name& name : step.variables) {
    const std::vector<Term>& locals = prover_.goal().locals;
    if (std::ranges::any_of(locals, [&](const Term& local) { return local.symbol()->name == name.text; }))
      throw ItemError(name.span, Code::duplicate, "the goal already has a variable " + syntax::backquoted(name.text));
    tactics::extensionality(prover_, name.text);
  }
  return true;
}

}  // namespace modulo::check
