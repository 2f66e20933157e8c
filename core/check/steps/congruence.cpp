#include "tactics/congruence/congruence.hpp"
#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::CongruenceStep& /*step*/, const Running& now) {
  if (tactics::close_by_congruence(prover_)) return true;
  result_.diagnostics.push_back(not_congruent(*now.goal, now.step.span, scope_, budget_.stop_token()));
  return false;
}

}  // namespace modulo::check
