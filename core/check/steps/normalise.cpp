#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::NormaliseStep& step, const Running& now) {
  prover_.normalise(read_target(step.target, now));
  return true;
}

}  // namespace modulo::check
