#include "ide/context/item_context.hpp"

#include "ide/context/bounded.hpp"
#include "syntax/walk.hpp"

namespace modulo::ide {

ItemContext::ItemContext(const check::Item& item, const std::stop_token& stop, bool runs_job)
    : item_(item), budget_(request_budget(stop)), matcher_(item.scope().signature(), budget_) {
  if (stop.stop_requested() || (runs_job && !item.run(stop))) throw Cancelled();
  notes_ = check::annotate(item, stop);
  focus(0);
}

const syntax::Step* ItemContext::step_at(Offset offset) const {
  const syntax::Step* found = nullptr;
  syntax::walk(tree(), {.step = [&](const syntax::Step& step, auto) {
                 if (step.span.touches(offset) && (found == nullptr || found->span.contains(step.span))) found = &step;
               }});
  return found;
}

const check::StepRecord* ItemContext::record_at(Offset offset) const {
  return innermost_record(item_.proof(), offset);
}

Term ItemContext::term_of(syntax::NodeId node) const {
  return node < notes_.terms.size() ? notes_.terms[node] : Term();
}

const Relation* ItemContext::relation_of(const syntax::Name& name) const {
  if (name.text == "=") return equality();
  const check::Reference* reference = name ? notes_.reference_at(name.span.begin) : nullptr;
  if (reference == nullptr || reference->declaration == nullptr) return nullptr;
  return reference->declaration->entity->relation;
}

const tactics::Goal* first_goal(const check::GoalStack& stack) {
  return stack.goals.empty() ? nullptr : stack.goals.front().get();
}

const check::LineRecord* line_at(const check::StepRecord& step, Offset offset) {
  for (const check::LineRecord& line : step.lines) {
    if (line.span.contains(offset)) return &line;
  }
  return nullptr;
}

std::optional<tactics::Goal> goal_of_line(const check::LineRecord& line) {
  if (!line.goal || !line.claim.left || !line.claim.right || line.claim.relation == nullptr) return std::nullopt;
  tactics::Goal goal = *line.goal;
  goal.claim = line.claim;
  return goal;
}

}  // namespace modulo::ide
