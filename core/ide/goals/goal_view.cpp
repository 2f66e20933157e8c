#include "ide/goals/goal_view.hpp"

#include <utility>

#include "ide/context/bounded.hpp"
#include "ide/goals/shown_claim.hpp"
#include "ide/offers/offers.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostGoalsInView = 16;

ShownGoal shown_goal(ItemContext& context, const CursorGoal& found) {
  const auto& [goal, own_case] = found;
  const syntax::Notation& notation = context.scope().notation();
  const ShownClaim claim(context.matcher(), goal.claim, notation);
  ShownGoal shown{.text = claim.text(), .subterms = claim.subterms()};
  std::vector<CaseOfStep> path = context.block().path;
  if (own_case.step != nullptr) path.push_back(own_case);
  for (const auto& [step, chosen] : path)
    shown.cases.push_back({syntax::brief(step->term, &notation), syntax::brief(chosen->pattern, &notation)});
  attempt(context.budget(), kSearchSteps, [&] { shown.differences = claim.differences(); });
  const std::vector<FactPtr> newest_first = usable_facts(goal, {});
  for (auto next = newest_first.rbegin(); next != newest_first.rend(); ++next) {
    shown.hypotheses.push_back({(*next)->name, syntax::brief((*next)->statement, &notation)});
  }
  return shown;
}

}  // namespace

std::optional<GoalView> goal_view(const check::Snapshot& snapshot, Offset cursor, const std::stop_token& stop) {
  const check::Item* item = theorem_at(snapshot, cursor);
  if (item == nullptr) return std::nullopt;
  ItemContext context(*item, stop);
  std::optional<CursorGoals> found = cursor_goals(context, Layout(context), cursor);
  if (!found) return std::nullopt;
  const syntax::Name& name = context.fact_syntax()->name;
  GoalView view{std::string(name.text), context.absolute(name.span), found->kind, {},
                found->count,           std::move(found->message)};
  for (const CursorGoal& goal : found->goals) {
    if (view.goals.size() == kMostGoalsInView) break;
    view.goals.push_back(shown_goal(context, goal));
  }
  return view;
}

}  // namespace modulo::ide
