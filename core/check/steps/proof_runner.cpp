#include "check/steps/proof_runner.hpp"

#include <algorithm>
#include <utility>

#include "check/steps/answers.hpp"
#include "check/steps/phrasing.hpp"
#include "tactics/congruence/congruence.hpp"
#include "tactics/simplify/simplify.hpp"

namespace modulo::check {
namespace {

// Every line of a calc is checked, but a long one must not take a whole budget for each.
constexpr std::size_t kMaxExhaustedBudgets = 3;

std::optional<std::size_t> option_value(const std::optional<syntax::Number>& number) {
  return number ? std::optional<std::size_t>(number->value) : std::nullopt;
}

FactPtr hypothesis_of(const syntax::Place& place, const Elaborator& elaborator) {
  return place.kind == syntax::Place::Kind::hypothesis ? elaborator.hypothesis(place.hypothesis) : nullptr;
}

tactics::Rewrite read_request(const syntax::Step& step, const Elaborator& elaborator) {
  tactics::Rewrite request{.use = elaborator.use(step.fact),
                           .hypothesis = hypothesis_of(step.place, elaborator),
                           .at = option_value(step.at),
                           .subst = option_value(step.subst),
                           .units = step.units ? match::Units::any : match::Units::visible};
  if (step.place.kind == syntax::Place::Kind::left) request.side = tactics::Side::left;
  if (step.place.kind == syntax::Place::Kind::right) request.side = tactics::Side::right;
  return request;
}

}  // namespace

ProofRunner::ProofRunner(const Scope& scope, const syntax::Tree& tree, const Statement& statement,
                         const ProofOptions& options, Budget& budget, ProofResult& result)
    : scope_(scope),
      tree_(tree),
      options_(options),
      budget_(budget),
      result_(result),
      matcher_(scope.signature(), budget),
      prover_(matcher_, statement) {
  if (options.keep_certificate) prover_.spell_out_steps();
}

void ProofRunner::run() {
  const auto& theorem = std::get<syntax::FactItem>(tree_.item);
  if (options_.keep_record) result_.record.emplace().start = prover_.shared_goal();

  if (theorem.proof) {
    if (run_steps(*theorem.proof)) conclude(theorem.proof->qed.value_or(Span()));
  } else if (theorem.hints) {
    if (run_theorem_hints(*theorem.hints)) conclude(theorem.hints->span);
  } else {
    conclude(tree_.diagnostics.empty() ? theorem.name.span : Span());
  }

  if (!tree_.diagnostics.empty()) result_.status = ProofStatus::failed;
  if (result_.status != ProofStatus::proved || !options_.keep_certificate) result_.certificate.reset();
  result_.uses = prover_.session().cited();
  result_.operators = prover_.session().operators();
}

bool ProofRunner::run_steps(const syntax::Proof& proof) {
  return std::all_of(proof.steps.begin(), proof.steps.end(), [&](const syntax::Step& step) { return run_step(step); });
}

bool ProofRunner::run_step(const syntax::Step& step) {
  StepRecord record{.kind = step.kind, .span = step.span, .before = goals()};
  const bool has_whole_lines = step.kind == syntax::StepKind::calc && step.term != syntax::kNone;
  if (step.broken && !has_whole_lines) return end_step(std::move(record), false);

  GoalPtr goal;
  Attempt attempt;
  bool succeeded = false;
  guarded(step.span, attempt, record.error, [&] {
    goal = prover_.shared_goal();
    attempt.goal = goal.get();
    using enum syntax::StepKind;
    if (step.kind == rewrite || step.kind == instances || step.kind == apply) {
      attempt.request = &record.request.emplace(read_request(step, elaborator(*goal)));
    }
    succeeded = perform(step, goal, record);
  });
  return end_step(std::move(record), succeeded);
}

bool ProofRunner::run_theorem_hints(const syntax::Hints& hints) {
  StepRecord record{.kind = syntax::StepKind::calc, .span = hints.span, .before = goals()};
  record.term = prover_.goal().claim.left;
  const bool succeeded = close_by(hints, record);
  return end_step(std::move(record), succeeded);
}

bool ProofRunner::end_step(StepRecord record, bool succeeded) {
  if (result_.record) {
    record.failed = !succeeded;
    record.after = succeeded ? goals() : record.before;
    result_.record->steps.push_back(std::move(record));
  }
  return succeeded;
}

bool ProofRunner::perform(const syntax::Step& step, const GoalPtr& goal, StepRecord& record) {
  const Elaborator reader = elaborator(*goal);
  switch (step.kind) {
    case syntax::StepKind::rewrite:
      rewrite(step, record);
      break;
    case syntax::StepKind::instances:
      list_instances(step, *goal, record.request.value());
      break;
    case syntax::StepKind::reflexivity:
      prover_.reflexivity();
      break;
    case syntax::StepKind::normalise:
      prover_.normalise(hypothesis_of(step.place, reader));
      break;
    case syntax::StepKind::symmetry:
      prover_.symmetry();
      break;
    case syntax::StepKind::transitivity:
      record.term = reader.term(step.term, goal->claim.left.sort());
      prover_.transitivity(record.term);
      break;
    case syntax::StepKind::calc:
      return calculate(step, goal, record);
    case syntax::StepKind::apply:
      prover_.apply(record.request.value().use, option_value(step.subst));
      break;
    case syntax::StepKind::have:
      // Hints are read under the new goal, as they may use its variables and premises.
      prover_.have(step.name.text, reader.statement(step.statement));
      return !step.hints || close_by(*step.hints, record);
    case syntax::StepKind::simplify:
      tactics::simplify_goal(prover_, reader.uses(step.facts));
      break;
    case syntax::StepKind::congruence:
      if (tactics::close_by_congruence(prover_)) break;
      result_.diagnostics.push_back(not_congruent(*goal, step.span, scope_, budget_.stop_token()));
      return false;
    case syntax::StepKind::admit:
      prover_.admit();
      result_.diagnostics.push_back(admitted_warning(*goal, step.span, scope_));
      break;
    case syntax::StepKind::unknown:
      return false;
  }
  return true;
}

void ProofRunner::rewrite(const syntax::Step& step, StepRecord& record) {
  const tactics::Rewrite& request = record.request.value();
  const tactics::Rewritten rewritten = prover_.rewrite(request);
  record.is_ambiguous = rewritten.rival.has_value();
  if (rewritten.is_peculiar) result_.diagnostics.push_back(peculiar_warning(step.span));
  if (record.is_ambiguous) result_.diagnostics.push_back(ambiguous_hint(request, rewritten, step.span, scope_));
}

void ProofRunner::list_instances(const syntax::Step& step, const tactics::Goal& goal, const tactics::Rewrite& request) {
  Listing& listing = result_.answers.emplace_back(Answer{.span = step.span}).listing.emplace();
  Answerer(scope_, matcher_).list_instances(goal, request, listing);
  // Numbers out of range are an error here as in `rewrite`, whose choice words it.
  if (listing.count == 0 && (request.at || request.subst)) tactics::choose_candidate(matcher_, goal, request);
  if (tactics::is_peculiar(matcher_, goal, request)) result_.diagnostics.push_back(peculiar_warning(step.span));
}

void ProofRunner::conclude(Span span) {
  if (result_.record) result_.record->remaining = goals();
  std::optional<tactics::StepError> error;
  if (guarded(span, {}, error, [&] { result_.certificate = prover_.qed(); })) {
    result_.status = result_.certificate ? ProofStatus::proved : ProofStatus::open;
    return;
  }
  if (error && error->reason == tactics::Reason::goal_left) {
    result_.status = ProofStatus::open;
    if (result_.record) result_.record->open_goal = prover_.shared_goal();
    const std::size_t others = prover_.goal_count() - 1;
    if (others > 0) result_.diagnostics.back().message += note("after it: " + counted(others, "more goal"));
  }
  if (span.empty()) result_.diagnostics.pop_back();
}

bool ProofRunner::guarded(Span span, const Attempt& attempt, std::optional<tactics::StepError>& error,
                          const std::function<void()>& action) {
  if (exhausted_budgets_ < kMaxExhaustedBudgets) budget_ = Budget(budget_.allowed(), budget_.stop_token());
  try {
    budget_.spend();  // notices a cancellation, however light the steps
    action();
    return true;
  } catch (const tactics::StepError& refusal) {
    error = refusal;
    result_.diagnostics.push_back(explain(refusal, attempt, span, scope_, budget_.stop_token()));
  } catch (...) {
    result_.diagnostics.push_back(current_failure(span));
    if (budget_.spent() > budget_.allowed()) ++exhausted_budgets_;
  }
  return false;
}

GoalStack ProofRunner::goals() const {
  GoalStack stack{.count = prover_.goal_count()};
  const std::size_t kept = options_.keep_record ? std::min(stack.count, kMaxRecordedGoals) : 0;
  for (std::size_t i = 0; i < kept; ++i) stack.goals.push_back(prover_.shared_goal(i));
  return stack;
}

ProofResult run_proof(const Scope& scope, const syntax::Tree& tree, const Statement& statement,
                      const ProofOptions& options, Budget& budget) {
  ProofResult result;
  try {
    ProofRunner(scope, tree, statement, options, budget, result).run();
  } catch (...) {
    result.status = ProofStatus::failed;
    result.certificate.reset();
    result.diagnostics.push_back(current_failure(tree.keyword));
  }
  return result;
}

}  // namespace modulo::check
