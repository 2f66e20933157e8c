#include "ide/hover/hover_goals.hpp"

#include <algorithm>

#include "check/steps/phrasing.hpp"
#include "ide/context/bounded.hpp"
#include "ide/offers/offers.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/print/printer.hpp"
#include "tactics/rewrite/candidates.hpp"
#include "tactics/strict_orders.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostGoalsShown = 4;
constexpr std::size_t kMostHypothesesShown = 12;
constexpr std::size_t kMostInstancesCounted = 500;

std::string goal_text(const ItemContext& context, const tactics::Goal& goal) {
  const syntax::Notation* notation = &context.scope().notation();
  const std::vector<FactPtr> newest_first = usable_facts(goal, {});
  std::string text;
  if (newest_first.size() > kMostHypothesesShown) {
    text = "# " + std::to_string(newest_first.size() - kMostHypothesesShown) + " earlier not shown\n";
  }
  for (std::size_t i = std::min(newest_first.size(), kMostHypothesesShown); i-- > 0;) {
    text += newest_first[i]->name + ": " + syntax::brief(newest_first[i]->statement, notation) + "\n";
  }
  return text + "⊢ " + syntax::brief(goal.claim, notation);
}

void describe_goals(const ItemContext& context, const std::string& heading, const check::GoalStack& stack,
                    Markup& out) {
  if (stack.count == 0) {
    out.paragraph(heading + ": no goal is left.");
    return;
  }
  out.paragraph(heading + (stack.count == 1 ? "" : " (" + std::to_string(stack.count) + " goals)") + ":");
  for (std::size_t i = 0; i < std::min(stack.goals.size(), kMostGoalsShown); ++i) {
    out.code(goal_text(context, *stack.goals[i]));
  }
}

void describe_case(const ItemContext& context, const check::CaseRecord& one, Markup& out) {
  const syntax::Notation* notation = &context.scope().notation();
  describe_goals(context, "Case " + syntax::brief(one.pattern, notation), {{one.proof.start}, 1}, out);
}

bool has_open_case(const check::ProofResult& result) {
  bool found = false;
  for_each_step_run(result, [&](const check::StepRecord& step) {
    found = found || !std::ranges::all_of(step.cases, &check::CaseRecord::is_proved);
  });
  return found;
}

struct Count {
  std::size_t instances = 0;
  bool is_exact = false;

  [[nodiscard]] std::string text() const {
    if (instances == 0) return is_exact ? "No instance" : "No instance found within the budget";
    return (is_exact ? "" : "At least ") + check::counted(instances, "instance");
  }
};

Count count_instances(ItemContext& context, const tactics::Goal& goal, const tactics::Rewrite& request) {
  Count count;
  const auto tally = [&](const auto&) { return ++count.instances < kMostInstancesCounted; };
  attempt(context.budget(), kSearchSteps / 4, [&] {
    count.is_exact = tactics::can_rewrite(*request.use.fact)
                         ? tactics::for_each_candidate(context.matcher(), goal, request, tally)
                         : tactics::for_each_application(context.matcher(), goal, request.use, tally);
  });
  return count;
}

}  // namespace

std::optional<Span> describe_step(const ItemContext& context, Offset offset, Markup& out) {
  const check::ProofResult* result = context.item().proof();
  const check::ProofRecord* record = result != nullptr && result->record ? &*result->record : nullptr;
  const syntax::Proof* proof = context.proof_syntax();
  if (record == nullptr) return std::nullopt;
  const bool has_failed = !record->steps.empty() && record->steps.back().failed;
  if (proof != nullptr && proof->keyword.contains(offset) && record->start) {
    describe_goals(context, "Goal", {{record->start}, 1}, out);
    return proof->keyword;
  }
  if (proof != nullptr && proof->qed && proof->qed->contains(offset)) {
    if (has_failed) {
      out.paragraph("Not reached: a step fails.");
    } else if (record->open_goal) {
      describe_goals(context, "Still to prove", {{record->open_goal}, 1}, out);
    } else {
      out.paragraph(result->status == check::ProofStatus::open && has_open_case(*result) ? "Some cases are still open."
                                                                                         : "No goal is left open.");
    }
    return proof->qed;
  }
  if (const Block block = block_at(context.item(), offset);
      block.written_case != nullptr && block.head.contains(offset)) {
    describe_case(context, *block.path.back().chosen, out);
    return block.head;
  }
  const syntax::Step* written = context.step_at(offset);
  const check::StepRecord* step = context.record_at(offset);
  if (step != nullptr && (written == nullptr || written->span.contains(step->span))) {
    describe_goals(context, "Before", step->before, out);
    for (const check::CaseRecord& one : std::span(step->cases).first(std::min(step->cases.size(), kMostGoalsShown))) {
      if (one.proof.start) describe_case(context, one, out);
    }
    if (!step->cases.empty() && written != nullptr)
      return written->split()->head.contains(offset) ? written->split()->head : step->span;
    if (step->failed) {
      out.paragraph("This step fails.");
    } else {
      describe_goals(context, "After", step->after, out);
    }
    return step->span;
  }
  if (written == nullptr) return std::nullopt;
  out.paragraph("Not run: there is an error before the end of this step.");
  return written->span;
}

void describe_instances(ItemContext& context, const FactPtr& fact, Offset offset, Markup& out) {
  const check::StepRecord* step = context.record_at(offset);
  if (step == nullptr || first_goal(step->before) == nullptr) return;
  const check::LineRecord* line = line_at(*step, offset);
  const std::optional<tactics::Goal> goal = line != nullptr ? goal_of_line(*line) : *first_goal(step->before);
  const syntax::Step* written = context.step_at(offset);
  if (!goal || !step->cases.empty() || (line == nullptr && written != nullptr && written->is<syntax::HaveStep>()))
    return;

  tactics::Rewrite request{StepWriter(context.scope(), *goal).named_use(fact, false)};
  std::string where = line != nullptr && context.proof_syntax() != nullptr ? "this line" : "the goal";
  if (step->request && step->request->use.fact->name == fact->name) {
    request.use.backwards = step->request->use.backwards;
    request.units = step->request->units;
    if (const FactPtr& target = step->request->hypothesis; target && target->statement.is_claim()) {
      request.hypothesis = target;
      where = target->name;
    }
  }
  const Count count = count_instances(context, *goal, request);
  std::string text = count.text() + " in " + where + (request.use.backwards ? ", from right to left." : ".");

  request.use.backwards = !request.use.backwards;
  const bool is_telling = !request.use.from().is_variable();
  if (count.instances == 0 && tactics::can_rewrite(*fact) && is_telling) {
    const Count other = count_instances(context, *goal, request);
    if (other.instances != 0) text += " " + other.text() + " in the other direction.";
  }
  out.paragraph(std::move(text));
}

}  // namespace modulo::ide
