#include "ide/goals/cursor_goals.hpp"

#include <algorithm>
#include <utility>

namespace modulo::ide {
namespace {

// The point's goal stands for the first of the stack that is not trivial.
CursorGoals goals_from(std::optional<InsertionPoint> point, const check::GoalStack& stack) {
  CursorGoals found{.kind = point && point->calc != nullptr ? GoalKind::calc : GoalKind::proof};
  const std::size_t first = point ? point->trivial_goals : 0;
  for (std::size_t i = first; i < stack.goals.size(); ++i) {
    found.goals.push_back({point && i == first ? point->goal : *stack.goals[i]});
  }
  found.count = stack.count - first;
  found.point = std::move(point);
  return found;
}

CursorGoals goals_of_statement(const ItemContext& context, const Layout& layout) {
  const check::ProofRecord& record = *context.record();
  std::optional<InsertionPoint> point = open_point(context, layout);
  const bool is_at_end = point && record.open_goal && !record.remaining.goals.empty();
  CursorGoals found = goals_from(std::move(point), is_at_end ? record.remaining : check::GoalStack{{record.start}, 1});
  found.kind = GoalKind::statement;
  if (!found.point) {
    found.message = context.item().proof()->status == check::ProofStatus::proved
                        ? "The proof of this statement is complete."
                        : "Move the cursor into the proof to work on it.";
  }
  return found;
}

CursorGoals goals_after(const ItemContext& context, std::size_t done, Offset anchor) {
  const check::ProofRecord& record = *context.record();
  if (done == context.block().steps.size() && !record.open_goal) {
    const bool is_proved = context.item().proof()->status == check::ProofStatus::proved;
    if (is_proved) return {};
    return {.message = context.block().written_case != nullptr
                           ? "No goal is left in this case, but the proof is not complete yet."
                           : "No goal is left, but the proof has an error or an admitted goal."};
  }
  return goals_from(next_point(context, done, anchor),
                    done == 0 ? check::GoalStack{{record.start}, 1} : record.steps[done - 1].after);
}

// After the first `kept` lines of the calc that is step number `index`.
CursorGoals goals_in_calc(const ItemContext& context, std::size_t index, std::size_t kept) {
  const check::StepRecord& step = context.record()->steps[index];
  kept = std::min(kept, step.lines.size());
  const auto failing = kept > 0 && !step.lines[kept - 1].holds ? goal_of_line(step.lines[kept - 1]) : std::nullopt;
  if (kept > 0 && !step.lines[kept - 1].holds) --kept;
  std::optional<InsertionPoint> point = calc_point(context, index, kept);
  if (point && failing) point->goal = *failing;
  CursorGoals found = goals_from(std::move(point), step.before);
  if (found.point && failing) {
    found.failing_line = &found.point->lines()[kept];
    found.message = "This line fails.";
  }
  return found;
}

// How many lines of a calc the cursor has reached. Beyond the calc, it stops at the first that fails.
std::size_t lines_reached(const ItemContext& context, const Layout& layout, std::size_t index, Offset offset) {
  const syntax::Step& step = context.block().steps[index];
  const auto& checked = context.record()->steps[index].lines;
  const Offset cursor = context.absolute({offset}).begin;
  const bool is_beyond = cursor > layout.lines_of(context.absolute(step.span)).end;
  std::size_t reached = 0;
  for (const syntax::CalcLine& line : step.calc().lines) {
    const syntax::Token* first = context.tree().token_at(line.span.begin);
    const bool is_in_indentation =
        first != nullptr && first->starts_line && layout.lines_of(context.absolute(line.span)).begin <= cursor;
    if (offset < line.span.begin && !is_in_indentation) break;
    if (++reached <= checked.size() && is_beyond && !checked[reached - 1].holds) break;
  }
  return reached;
}

// No step can be written for these until the cursor is in one of them.
CursorGoals goals_of_cases(const check::StepRecord& step, bool with_proved) {
  CursorGoals found;
  for (const check::CaseRecord& one : step.cases) {
    if (one.proof.start && (with_proved || !one.is_proved)) found.goals.push_back({*one.proof.start, {&step, &one}});
  }
  found.count = found.goals.size();
  return found;
}

CursorGoals goals_in_proof(const ItemContext& context, const Layout& layout, Offset offset) {
  const Block& block = context.block();
  const auto& ran = context.record()->steps;
  std::size_t begun = 0;
  while (begun < block.steps.size() && block.steps[begun].span.begin < offset) ++begun;
  const std::size_t done = std::min(begun, ran.size());
  const bool has_failed = done > 0 && ran[done - 1].failed;

  if (done > 0 && block.steps[done - 1].is<syntax::CalcStep>()) {
    const std::size_t reached = lines_reached(context, layout, done - 1, offset);
    if (has_failed || reached < block.steps[done - 1].calc().lines.size())
      return goals_in_calc(context, done - 1, reached);
  }
  if (done > 0 && !ran[done - 1].cases.empty() && done == begun) {
    const syntax::Step& step = block.steps[done - 1];
    const bool is_on_head =
        context.absolute({offset}).begin <= layout.lines_of(context.absolute(step.split()->head)).end;
    CursorGoals found = goals_of_cases(ran[done - 1], is_on_head && !step.split()->hints);
    const bool is_past = offset > step.span.end && !is_on_head && !has_failed && ran[done - 1].after.count != 0;
    if (!found.goals.empty() && !is_past) return found;
  }
  if (!has_failed && done == begun) return goals_after(context, done, anchor_at(block, layout, done, offset));
  const std::size_t sound = has_failed ? done - 1 : done;
  CursorGoals found = goals_after(context, sound, end_of_steps(block, sound));
  const Offset faulty = context.absolute(block.steps[sound].span).begin;
  const std::uint32_t line = context.item().snapshot().source()->lines().line_of(faulty);
  found.message = "The step on line " + std::to_string(line + 1) + (has_failed ? " fails" : " has an error") +
                  ". This is the goal before it.";
  return found;
}

}  // namespace

const check::Item* theorem_at(const check::Snapshot& snapshot, Offset cursor) {
  const syntax::LineIndex& index = snapshot.source()->lines();
  const check::Item* item = snapshot.item_at(cursor);
  if (item == nullptr || !item->span().touches(cursor))
    item = item_for(snapshot, index.line_span(index.line_of(cursor)));
  return item != nullptr && std::holds_alternative<syntax::FactItem>(item->tree().item) ? item : nullptr;
}

std::optional<CursorGoals> cursor_goals(ItemContext& context, const Layout& layout, Offset cursor) {
  const Offset offset = cursor - std::min(cursor, context.item().span().begin);
  context.focus(offset);
  if (context.record() == nullptr || !context.record()->start) return std::nullopt;
  const syntax::Proof* proof = context.proof_syntax();
  if (proof == nullptr || offset < proof->keyword.begin) return goals_of_statement(context, layout);
  // The error of an open case is on its first line, and so are the quick fixes that work at its end.
  const Block& block = context.block();
  if (block.written_case != nullptr && offset < block.head.end && block.record->open_goal)
    return goals_from(open_point(context, layout), block.record->remaining);
  if (block.takes_steps) return goals_in_proof(context, layout, offset);
  return goals_from(open_point(context, layout), {{context.record()->start}, 1});
}

}  // namespace modulo::ide
