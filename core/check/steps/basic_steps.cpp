// The steps that are one call of a tactic.
#include "check/steps/proof_runner.hpp"
#include "tactics/congruence/congruence.hpp"
#include "tactics/simplify/simplify.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::ReflexivityStep& /*step*/, const Running& /*now*/) {
  prover_.reflexivity();
  return true;
}

bool ProofRunner::perform(const syntax::NormaliseStep& step, const Running& now) {
  prover_.normalise(read_target(step.target, now));
  return true;
}

bool ProofRunner::perform(const syntax::SymmetryStep& /*step*/, const Running& /*now*/) {
  prover_.symmetry();
  return true;
}

bool ProofRunner::perform(const syntax::TransitivityStep& step, const Running& now) {
  now.record.term = now.reader.term(step.term, now.goal->claim.left.sort());
  prover_.transitivity(now.record.term);
  return true;
}

// Hints are read under the new goal, as they may use its variables and premises.
bool ProofRunner::perform(const syntax::HaveStep& step, const Running& now) {
  prover_.have(step.name.text, now.reader.statement(step.statement));
  return !step.hints || close_by(*step.hints, now.record);
}

bool ProofRunner::perform(const syntax::SimplifyStep& step, const Running& now) {
  tactics::simplify_goal(prover_, now.reader.uses(step.facts));
  return true;
}

bool ProofRunner::perform(const syntax::CongruenceStep& /*step*/, const Running& now) {
  if (tactics::close_by_congruence(prover_)) return true;
  result_.diagnostics.push_back(not_congruent(*now.goal, now.step.span, scope_, budget_.stop_token()));
  return false;
}

bool ProofRunner::perform(const syntax::AdmitStep& /*step*/, const Running& now) {
  prover_.admit();
  result_.diagnostics.push_back(admitted_warning(*now.goal, now.step.span, scope_));
  return true;
}

}  // namespace modulo::check
