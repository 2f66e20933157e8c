#include "check/steps/proof_runner.hpp"

namespace modulo::check {

// Hints are read under the new goal, as they may use its variables and premises.
bool ProofRunner::perform(const syntax::HaveStep& step, const Running& now) {
  prover_.have(step.name.text, now.reader.statement(step.statement));
  return !step.hints || close_by(*step.hints, now.record);
}

}  // namespace modulo::check
