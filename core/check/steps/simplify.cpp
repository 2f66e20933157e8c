#include "tactics/simplify/simplify.hpp"

#include "check/steps/diagnosis.hpp"
#include "check/steps/proof_runner.hpp"
#include "tactics/matching.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::SimplifyStep& step, const Running& now) {
  std::vector<tactics::Use> rules = now.reader.simplification_rules(step.facts);
  if (step.units) rules = tactics::with_units(std::move(rules));
  const FactPtr hypothesis = read_target(step.target, now);
  if (hypothesis) {
    tactics::simplify_hypothesis(prover_, rules, hypothesis);
  } else {
    tactics::simplify_goal(prover_, rules);
  }
  if (step.units) return true;

  const GoalPtr left = prover_.shared_goal();
  Claim claim = left->claim;
  for (std::size_t i = 0; hypothesis && i < left->hypotheses.size(); ++i) {
    if (now.goal->hypotheses.at(i) == hypothesis) claim = tactics::turned(left->hypotheses.at(i)->statement.conclusion);
  }
  simplified_ = {left, std::move(claim), hypothesis != nullptr, std::move(rules)};
  return true;
}

std::string ProofRunner::advice_on_units(const tactics::StepError& error) const {
  if (prover_.goal_count() == 0 || prover_.shared_goal() != simplified_.goal) return {};
  const bool must_close = !simplified_.is_hypothesis &&
                          (error.reason == tactics::Reason::goal_left || error.reason == tactics::Reason::sides_differ);
  if (!Diagnosis(scope_, budget_.stop_token())
           .units_help(*simplified_.goal, simplified_.claim, simplified_.rules, must_close))
    return {};
  return note("the step before goes further if a variable takes a unit", kAddUnits);
}

}  // namespace modulo::check
