#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::ReflexivityStep& /*step*/, const Running& /*now*/) {
  prover_.reflexivity();
  return true;
}

}  // namespace modulo::check
