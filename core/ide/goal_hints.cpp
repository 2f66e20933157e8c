#include "ide/goal_hints.hpp"

#include <algorithm>
#include <cstddef>
#include <variant>

#include "check/proof/result.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMaxHintLabelSize = 120;
constexpr std::size_t kMaxHintHypotheses = 20;

template <class Printable>
std::string hint_text(const Printable& printable, const syntax::Notation& notation) {
  return syntax::print(printable, {.notation = &notation, .max_size = kMaxHintLabelSize}).text;
}

// What the step did: to a hypothesis if it names one, and otherwise to the goal.
std::string hint_label(const syntax::Step& step, const check::GoalStack& after, const syntax::Notation& notation) {
  if (after.goals.empty()) return "no goals left";
  const prove::Goal& goal = *after.goals.front();
  const auto changed = std::find_if(goal.hypotheses.rbegin(), goal.hypotheses.rend(),
                                    [&](const FactPtr& fact) { return fact->name == step.place.hypothesis.text; });
  std::string label = changed != goal.hypotheses.rend()
                          ? (*changed)->name + ": " + hint_text((*changed)->statement, notation)
                          : "⊢ " + hint_text(goal.claim, notation);
  if (after.count > 1) label += "  (" + std::to_string(after.count - 1) + " more)";
  return label;
}

Markup hint_tooltip(const check::GoalStack& after, const syntax::Notation& notation) {
  Markup tooltip;
  if (after.goals.empty()) return tooltip;
  const prove::Goal& goal = *after.goals.front();
  const std::size_t hidden = goal.hypotheses.size() - std::min(goal.hypotheses.size(), kMaxHintHypotheses);
  std::string text = hidden > 0 ? "…\n" : "";
  for (const FactPtr& hypothesis : std::span(goal.hypotheses).subspan(hidden)) {
    text += hypothesis->name + ": " + hint_text(hypothesis->statement, notation) + "\n";
  }
  tooltip.code(text + "⊢ " + syntax::brief(goal.claim, &notation));
  return tooltip;
}

}  // namespace

std::vector<GoalHint> goal_hints(const check::Snapshot& snapshot, syntax::Span range, const std::stop_token& stop) {
  std::vector<GoalHint> hints;
  for (const check::Item& item : snapshot.items()) {
    if (item.span().end < range.begin || range.end < item.span().begin) continue;
    const auto* theorem = std::get_if<syntax::FactItem>(&item.tree().item);
    if (theorem == nullptr || !theorem->proof) continue;
    if (!item.run(stop)) throw Cancelled();
    if (item.proof() == nullptr || !item.proof()->record) continue;
    const std::vector<check::StepRecord>& ran = item.proof()->record->steps;
    const syntax::Notation& notation = item.scope().notation();
    for (std::size_t i = 0; i < ran.size(); ++i) {
      if (stop.stop_requested()) throw Cancelled();
      const syntax::Offset end = item.span().begin + ran[i].span.end;
      if (ran[i].failed || ran[i].kind == syntax::StepKind::instances || !range.touches(end)) continue;
      hints.push_back(
          {end, hint_label(theorem->proof->steps[i], ran[i].after, notation), hint_tooltip(ran[i].after, notation)});
    }
  }
  return hints;
}

}  // namespace modulo::ide
