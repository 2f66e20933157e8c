#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::SymmetryStep& /*step*/, const Running& /*now*/) {
  prover_.symmetry();
  return true;
}

}  // namespace modulo::check
