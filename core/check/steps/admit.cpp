#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::AdmitStep& /*step*/, const Running& now) {
  prover_.admit();
  result_.diagnostics.push_back(admitted_warning(*now.goal, now.step.span, scope_));
  return true;
}

}  // namespace modulo::check
