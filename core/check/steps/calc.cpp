// The lines of a proof: those of `calc`, and the one that `by` stands for.
#include "check/steps/proof_runner.hpp"
#include "tactics/simplify/simplify.hpp"

namespace modulo::check {

bool ProofRunner::perform(const syntax::CalcStep& step, const Running& now) {
  const GoalPtr& goal = now.goal;
  StepRecord& record = now.record;
  const Span start{now.step.keyword.begin, tree_.nodes[step.first].span.end};
  bool holds = guarded(start, now.attempt, record.error,
                       [&] { record.term = now.reader.term(step.first, goal->claim.left.sort()); });
  tactics::Calculation calculation(prover_, holds ? record.term : goal->claim.left);
  holds = holds && guarded(start, now.attempt, record.error, [&] { calculation.check_start(); });

  Term previous = record.term;
  for (const syntax::CalcLine& written : step.lines) {
    LineRecord line{.span = written.span, .goal = goal, .claim = {.left = previous}};
    line.holds = add_line(written, calculation, line);
    holds = holds && line.holds;
    previous = line.claim.right;
    if (options_.keep_record) record.lines.push_back(std::move(line));
  }
  return holds && !now.step.broken && guarded(now.step.span, now.attempt, record.error, [&] { calculation.finish(); });
}

bool ProofRunner::add_line(const syntax::CalcLine& written, tactics::Calculation& calculation, LineRecord& line) {
  Attempt attempt{.goal = line.goal.get(), .is_line = true, .simplifies = written.hints && written.hints->simplify};
  bool is_added = false;
  const bool is_sound = guarded(written.span, attempt, line.error, [&] {
    const Elaborator reader = elaborator(*line.goal);
    const Sort sort = line.goal->claim.left.sort();
    line.claim.right = reader.term(written.term, sort);
    line.claim.relation = reader.relation(written.relation, sort);
    const tactics::Hints hints = written.hints ? read_hints(*written.hints, line) : tactics::Hints();
    attempt.hints = line.hints;
    if (!line.claim.left) return;  // the error is on the line before
    is_added = true;
    calculation.add_line(line.claim.relation, line.claim.right, hints);
  });
  if (!is_added && line.claim.right) {
    calculation.skip_line(line.claim.relation == nullptr ? equality() : line.claim.relation, line.claim.right);
  }
  return is_sound && is_added;
}

bool ProofRunner::close_by(const syntax::Hints& written, StepRecord& record) {
  const GoalPtr goal = prover_.shared_goal();
  LineRecord& line = record.lines.emplace_back(LineRecord{.span = written.span, .goal = goal, .claim = goal->claim});
  Attempt attempt{.goal = goal.get(), .simplifies = written.simplify};
  line.holds = guarded(written.span, attempt, line.error, [&] {
    const tactics::Hints hints = read_hints(written, line);
    attempt.hints = line.hints;
    prover_.close_by(hints);
  });
  return line.holds;
}

tactics::Hints ProofRunner::read_hints(const syntax::Hints& written, LineRecord& line) {
  const Elaborator reader = elaborator(*line.goal);
  if (reader.asks_for_algebra(written)) return algebra_hints();
  line.hints = reader.uses(written.facts);
  if (!written.simplify) return {.uses = line.hints};
  std::vector<tactics::Use> rules = reader.simplification_rules(written.facts);
  if (written.units) rules = tactics::with_units(std::move(rules));
  return {.automation = [this, rules = std::move(rules)](const tactics::Goal& /*goal*/, const Claim& claim) {
    return tactics::prove_by_simplifying(prover_, claim, rules);
  }};
}

}  // namespace modulo::check
