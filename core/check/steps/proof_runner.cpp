#include "check/steps/proof_runner.hpp"

#include <algorithm>
#include <utility>

#include "check/steps/phrasing.hpp"
#include "kernel/rules/certify.hpp"
#include "platform/stack.hpp"

namespace modulo::check {
namespace {

// Every line of a calc is checked, but a long one must not take a whole budget for each.
constexpr std::size_t kMaxExhaustedBudgets = 3;

}  // namespace

ProofRunner::ProofRunner(const Scope& scope, const syntax::Tree& tree, const Statement& statement,
                         const ProofOptions& options, Budget& budget, ProofResult& result)
    : scope_(scope),
      tree_(tree),
      statement_(statement),
      options_(options),
      budget_(budget),
      result_(result),
      matcher_(scope.signature(), budget),
      prover_(matcher_, statement) {
  if (options.keep_certificate) prover_.spell_out_steps();
}

void ProofRunner::run() {
  const auto& theorem = std::get<syntax::FactItem>(tree_.item);
  ProofRecord* block = options_.keep_record ? &result_.record.emplace() : nullptr;
  if (block != nullptr) block->start = prover_.shared_goal();

  if (theorem.proof) {
    if (run_steps(theorem.proof->steps, block)) conclude(theorem.proof->qed.value_or(Span()));
  } else if (theorem.hints) {
    if (run_theorem_hints(*theorem.hints, block)) conclude(theorem.hints->span);
  } else {
    conclude(tree_.diagnostics.empty() ? theorem.name.span : Span());
  }

  if (!tree_.diagnostics.empty()) result_.status = ProofStatus::failed;
  if (result_.status != ProofStatus::proved || !options_.keep_certificate) result_.certificate.reset();
  if (result_.status != ProofStatus::proved) result_.uses = prover_.session().cited();
  result_.operators = prover_.session().operators();
  std::ranges::stable_sort(result_.diagnostics, {}, [](const Diagnostic& diagnostic) { return diagnostic.span.begin; });
}

bool ProofRunner::run_steps(std::span<const syntax::Step> steps, ProofRecord* block) {
  return std::ranges::all_of(
      steps, [&](const syntax::Step& step) { return platform::deep([&] { return run_step(step, block); }); });
}

bool ProofRunner::run_step(const syntax::Step& step, ProofRecord* block) {
  StepRecord record{.span = step.span, .before = goals()};
  const bool has_whole_lines = step.is<syntax::CalcStep>() && step.calc().first != syntax::kNone;
  if (step.broken && !has_whole_lines) return end_step(std::move(record), false, block);

  GoalPtr goal;
  Attempt attempt;
  bool succeeded = false;
  guarded(step.span, attempt, record.error, [&] {
    goal = prover_.shared_goal();
    attempt.goal = goal.get();
    const Running now{step, goal, elaborator(*goal), record, attempt};
    succeeded = std::visit([&](const auto& form) { return perform(form, now); }, step.form);
  });
  return end_step(std::move(record), succeeded, block);
}

bool ProofRunner::run_theorem_hints(const syntax::Hints& hints, ProofRecord* block) {
  StepRecord record{.span = hints.span, .before = goals()};
  record.term = prover_.goal().claim.left;
  const bool succeeded = close_by(hints, record);
  return end_step(std::move(record), succeeded, block);
}

bool ProofRunner::end_step(StepRecord record, bool succeeded, ProofRecord* block) {
  if (block != nullptr) {
    record.failed = !succeeded;
    record.after = succeeded ? goals() : record.before;
    block->steps.push_back(std::move(record));
  }
  return succeeded;
}

void ProofRunner::conclude(Span span) {
  if (result_.record) result_.record->remaining = goals();
  std::optional<tactics::StepError> error;
  const auto finish = [&] {
    result_.certificate = prover_.qed();
    if (result_.certificate) result_.uses = kernel::certify(*result_.certificate, statement_, scope_.signature());
  };
  if (guarded(span, {}, error, finish)) {
    result_.status = result_.certificate ? ProofStatus::proved : ProofStatus::open;
    return;
  }
  if (error && error->reason == tactics::Reason::goal_left) {
    result_.status = ProofStatus::open;
    note_open_goal(result_.record ? &*result_.record : nullptr);
  }
  if (span.empty()) result_.diagnostics.pop_back();
}

void ProofRunner::note_open_goal(ProofRecord* block) {
  if (block != nullptr) block->open_goal = prover_.shared_goal();
  const std::size_t others = prover_.goal_count() - 1;
  if (others > 0) result_.diagnostics.back().message += note("after it: " + counted(others, "more goal"));
}

FactPtr ProofRunner::read_target(const syntax::Target& target, const Running& now) {
  if (target.hypothesis) now.record.target = now.reader.hypothesis(target.hypothesis);
  return now.record.target;
}

const tactics::Rewrite& ProofRunner::read_request(const syntax::FactRequest& step, const Running& now) {
  tactics::Rewrite request{.use = now.reader.use(step.fact),
                           .hypothesis = read_target(step.target, now),
                           .units = step.units ? match::Units::any : match::Units::visible};
  if (step.at) request.at = step.at->value;
  if (step.subst) request.subst = step.subst->value;
  if (step.target.kind == syntax::Target::Kind::left) request.side = tactics::Side::left;
  if (step.target.kind == syntax::Target::Kind::right) request.side = tactics::Side::right;
  now.attempt.request = &now.record.request.emplace(std::move(request));
  return *now.attempt.request;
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
    result_.diagnostics.back().message += advice_on_units(refusal);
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
