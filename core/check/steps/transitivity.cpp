#include "check/steps/proof_runner.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::TransitivityStep& step, const Running& now) {
  now.record.term = now.reader.term(step.term, now.goal->claim.left.sort());
  prover_.transitivity(now.record.term);
  return true;
}

}  // namespace modulo::check
