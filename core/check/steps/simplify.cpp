#include "tactics/simplify/simplify.hpp"
#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::SimplifyStep& step, const Running& now) {
  tactics::simplify_goal(prover_, now.reader.simplification_rules(step.facts));
  return true;
}

}  // namespace modulo::check
