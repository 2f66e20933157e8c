#include "ide/context/insertion_point.hpp"

#include <algorithm>
#include <iterator>
#include <string_view>

#include "tactics/certifier.hpp"

namespace modulo::ide {
namespace {

// Whether the step is a calc that stops short of its goal's right side.
bool is_unfinished_calc(const syntax::Step& step, const check::StepRecord& record) {
  return step.is<syntax::CalcStep>() && !record.failed && record.after.count == record.before.count;
}

// Under a relation with no laws, an unfinished calc fails instead.
bool lacks_plain_line(const syntax::Step& step, const check::StepRecord& record) {
  return step.is<syntax::CalcStep>() && record.error && record.error->reason == tactics::Reason::no_plain_line;
}

// Between the first `done` steps and the rest.
std::optional<InsertionPoint> step_point(const ItemContext& context, std::size_t done, Offset anchor) {
  const check::ProofRecord& record = *context.record();
  if (done > record.steps.size() || (done > 0 && record.steps[done - 1].failed)) return std::nullopt;
  if (done == 0 && context.block().head.empty()) return std::nullopt;
  const bool is_last = done == context.block().steps.size();
  if (is_last && record.open_goal) {
    const auto& goals = record.remaining.goals;
    const auto open = std::find(goals.begin(), goals.end(), record.open_goal);
    if (open == goals.end()) return std::nullopt;
    return InsertionPoint{.goal = **open,
                          .anchor = anchor,
                          .trivial_goals = static_cast<std::size_t>(open - goals.begin()),
                          .ends_block = true};
  }
  const tactics::Goal* goal = done == 0 ? record.start.get() : first_goal(record.steps[done - 1].after);
  if (goal == nullptr) return std::nullopt;
  const bool has_stopgap =
      done < record.steps.size() && (record.steps[done].failed || context.block().steps[done].is<syntax::AdmitStep>());
  return InsertionPoint{.goal = *goal,
                        .anchor = anchor,
                        .ends_block = is_last,
                        .stopgap = has_stopgap ? &context.block().steps[done] : nullptr,
                        .steps_before = done};
}

const check::StepRecord& record_of(const ItemContext& context, const syntax::Step& step) {
  return context.record()->steps[static_cast<std::size_t>(&step - context.block().steps.data())];
}

bool is_on_one_line(const ItemContext& context, Span span) {
  return context.text_of(span).find_first_of("\r\n") == std::string_view::npos;
}

bool gives_way(const syntax::Step& stopgap, const check::StepRecord& record, const NewStep& step) {
  if (stopgap.is<syntax::ReflexivityStep>()) return step.finishes && !step.is_rewrite;
  if (stopgap.is<syntax::HaveStep, syntax::CalcStep>()) return false;
  if (step.finishes) return true;
  if (!stopgap.is<syntax::RewriteStep, syntax::ApplyStep>()) return false;
  return !record.request ||
         (step.fact && record.request->use.fact->name == step.fact->name && !record.request->hypothesis);
}

// Later steps expect the goal to be gone, though `qed` does not mind.
bool needs_reflexivity(const ItemContext& context, const NewStep& step, const syntax::Step& last_replaced) {
  if (!step.finishes || !step.is_rewrite) return false;
  if (&last_replaced == &context.block().steps.back()) return last_replaced.is<syntax::ReflexivityStep>();
  return !record_of(context, last_replaced).failed || last_replaced.is<syntax::ApplyStep, syntax::CongruenceStep>();
}

bool fails_in_last_line(const ItemContext& context, const InsertionPoint& point) {
  const std::vector<check::LineRecord>& checked = record_of(context, *point.calc).lines;
  const std::size_t kept = point.lines_before;
  return !point.calc->broken && kept + 1 == point.lines().size() && kept < checked.size() && !checked[kept].holds;
}

// What a broken calc has after its whole lines, if that is one line of the text with no comment above it.
std::optional<Span> half_written_line(const ItemContext& context, const syntax::Step& calc) {
  const auto& [start, lines] = calc.calc();
  const Offset whole = lines.empty() ? context.tree().nodes[start].span.end : lines.back().span.end;
  const auto first = std::ranges::find_if(context.tree().tokens, [&](const syntax::Token& token) {
    return token.span.begin >= whole && token.starts_line;
  });
  if (!calc.broken || first == context.tree().tokens.end() || first->role != syntax::Role::relation)
    return std::nullopt;
  const syntax::Token& before = *std::prev(first);
  const Offset code_end = before.kind == syntax::TokenKind::comment ? std::prev(first, 2)->span.end : before.span.end;
  const Span line{first->span.begin, calc.span.end};
  const bool follows_directly = code_end == whole && is_on_one_line(context, {whole, before.span.end});
  return follows_directly && line.begin < line.end && is_on_one_line(context, line) ? std::optional(line)
                                                                                    : std::nullopt;
}

}  // namespace

std::optional<InsertionPoint> calc_point(const ItemContext& context, std::size_t index, std::size_t kept) {
  const Block& block = context.block();
  const check::StepRecord& step = context.record()->steps[index];
  const tactics::Goal* outer = first_goal(step.before);
  if (outer == nullptr || !step.term || kept > step.lines.size()) return std::nullopt;
  InsertionPoint point{.goal = *outer, .calc = &block.steps[index], .lines_before = kept};
  point.goal.claim.left = kept == 0 ? step.term : step.lines[kept - 1].claim.right;
  if (!point.goal.claim.left) return std::nullopt;
  const auto has_goal_relation = [&](const check::LineRecord& line) {
    return line.claim.relation == outer->claim.relation;
  };
  if (std::ranges::any_of(step.lines, has_goal_relation))
    point.goal.claim.relation = tactics::rewriting_relation(outer->claim.relation);
  point.ends_block = index + 1 == block.steps.size() && kept == point.lines().size() && !point.calc->broken;
  return point;
}

std::optional<InsertionPoint> next_point(const ItemContext& context, std::size_t done, Offset anchor) {
  std::optional<InsertionPoint> point = step_point(context, done, anchor);
  if (!point || done == 0 || point->trivial_goals != 0 ||
      !is_unfinished_calc(context.block().steps[done - 1], context.record()->steps[done - 1]))
    return point;
  return calc_point(context, done - 1, context.block().steps[done - 1].calc().lines.size());
}

Offset end_of_steps(const Block& block, std::size_t count) {
  return count == 0 ? block.head.end : block.steps[count - 1].span.end;
}

Offset anchor_at(const Block& block, const Layout& layout, std::size_t count, Offset offset) {
  // A comment above the next case is about that case.
  const bool is_beyond = block.closer && offset >= block.closer->begin;
  if (block.written_case != nullptr && (is_beyond || offset < block.head.begin)) return end_of_steps(block, count);
  return std::max(end_of_steps(block, count), layout.token_end_before(is_beyond ? block.closer->begin : offset));
}

const check::Item* item_for(const check::Snapshot& snapshot, Span lines) {
  const syntax::LineIndex& index = snapshot.source()->lines();
  const check::Item* item = snapshot.item_at(index.line_span(index.line_of(lines.begin)).end);
  if (item != nullptr && lines.begin <= item->span().end) return item;
  const syntax::Proof* proof = item != nullptr ? item->tree().proof() : nullptr;
  if (proof != nullptr && !proof->qed) return item;
  const check::Item* later = snapshot.item_at(lines.end);
  return later != item ? later : nullptr;
}

std::optional<InsertionPoint> open_point(const ItemContext& context, const Layout& layout) {
  const check::ProofRecord* record = context.record();
  if (record == nullptr || !record->start) return std::nullopt;
  if (const Block& block = context.block(); block.takes_steps) {
    const std::size_t count = block.steps.size();
    if (count > 0 && count == record->steps.size() && lacks_plain_line(block.steps.back(), record->steps.back())) {
      return calc_point(context, count - 1, block.steps.back().calc().lines.size());
    }
    if (!record->open_goal) return std::nullopt;
    return next_point(context, count, anchor_at(block, layout, count, block.closer ? block.closer->begin : 0));
  }
  const bool is_open = record->open_goal || (!record->steps.empty() && record->steps.back().failed);
  if (!is_open || !context.tree().diagnostics.empty()) return std::nullopt;
  return InsertionPoint{.goal = *record->start, .ends_block = true};
}

std::vector<InsertionPoint> points_near(const ItemContext& context, const Layout& layout, Offset offset) {
  const Block& block = context.block();
  if (!block.takes_steps || context.record() == nullptr) return {};
  // A cursor in the indentation belongs to what its line holds.
  const auto has_begun = [&](Span span) {
    const Offset line = layout.lines_of(context.absolute(span)).begin;
    const syntax::Token* first = context.tree().token_at(span.begin);
    return span.begin <= offset || (first != nullptr && first->starts_line && line <= context.absolute({offset}).begin);
  };
  std::size_t begun = 0;
  while (begun < block.steps.size() && has_begun(block.steps[begun].span)) ++begun;

  std::vector<InsertionPoint> points;
  const auto keep = [&](std::optional<InsertionPoint> point) {
    if (point) points.push_back(std::move(*point));
  };
  const syntax::Step* step = begun == 0 ? nullptr : &block.steps[begun - 1];
  const bool is_on_step =
      step != nullptr && context.absolute({offset}).begin <= layout.lines_of(context.absolute(step->span)).end;
  const bool has_run = step != nullptr && begun <= context.record()->steps.size();
  // A calc says where it starts, so a step before it could only break it.
  const bool is_calc = has_run && step->is<syntax::CalcStep>();
  if (is_calc && (is_on_step || context.record()->steps[begun - 1].failed)) {
    std::size_t kept = 0;
    while (kept < step->calc().lines.size() && has_begun(step->calc().lines[kept].span)) ++kept;
    keep(calc_point(context, begun - 1, kept));
    if (kept > 0) keep(calc_point(context, begun - 1, kept - 1));
    // What a failing line lacks is a line before it.
    const std::vector<check::LineRecord>& checked = context.record()->steps[begun - 1].lines;
    const bool is_on_gap =
        is_on_step && kept > 0 && kept <= checked.size() && !checked[kept - 1].holds &&
        context.absolute({offset}).begin <= layout.lines_of(context.absolute(checked[kept - 1].span)).end;
    if (is_on_gap) std::ranges::reverse(points);
    return points;
  }
  // On an `admit`, the goal that is meant is the one it drops.
  if (!is_on_step || !step->is<syntax::AdmitStep>())
    keep(next_point(context, begun, anchor_at(block, layout, begun, offset)));
  if (has_run && !is_calc) keep(step_point(context, begun - 1, end_of_steps(block, begun - 1)));
  return points;
}

std::optional<Span> sequel_of(const ItemContext& context, const InsertionPoint& point) {
  if (point.ends_block || point.stopgap != nullptr) return std::nullopt;
  if (point.calc != nullptr) {
    const std::vector<syntax::CalcLine>& lines = point.lines();
    if (point.calc->broken || point.lines_before == lines.size() || fails_in_last_line(context, point))
      return std::nullopt;
    return Span{lines[point.lines_before].span.begin, lines.back().span.end};
  }
  const std::span<const syntax::Step> steps = context.block().steps;
  const std::vector<check::StepRecord>& ran = context.record()->steps;
  for (std::size_t i = point.steps_before; i < ran.size() && !ran[i].failed; ++i) {
    if (i + 1 == steps.size() || ran[i].after.count < ran[point.steps_before].before.count)
      return Span{steps[point.steps_before].span.begin, steps[i].span.end};
  }
  return std::nullopt;
}

bool needs_qed(const ItemContext& context, const InsertionPoint& point) {
  return point.ends_block && context.block().takes_steps && !context.block().closer;
}

std::vector<Edit> insert_step(const ItemContext& context, const Layout& layout, const InsertionPoint& point,
                              const std::string& step) {
  std::vector<std::string> steps(point.trivial_goals, "reflexivity");
  steps.push_back(step);
  if (!context.block().takes_steps) return layout.create_proof(steps);
  return {layout.insert_steps(point.anchor, steps, needs_qed(context, point))};
}

std::vector<Edit> place_step(const ItemContext& context, const Layout& layout, const InsertionPoint& point,
                             const NewStep& step) {
  const syntax::Step* old = point.stopgap;
  const bool is_shortcut = step.finishes && point.sequel;
  if (!is_shortcut &&
      (old == nullptr || !is_on_one_line(context, old->span) || !gives_way(*old, record_of(context, *old), step)))
    return insert_step(context, layout, point, step.text);
  const Span replaced = is_shortcut ? *point.sequel : old->span;
  const auto last = std::ranges::find(context.block().steps, replaced.end,
                                      [](const syntax::Step& written) { return written.span.end; });
  const std::string closing = layout.line_end() + layout.step_indentation() + "reflexivity";
  return layout.replace(replaced, step.text + (needs_reflexivity(context, step, *last) ? closing : ""));
}

std::vector<Edit> place_line(const ItemContext& context, const Layout& layout, const InsertionPoint& point,
                             const CalcRow& row, bool closes) {
  const syntax::Step& calc = *point.calc;
  const std::size_t kept = point.lines_before;
  if (closes && (point.sequel || fails_in_last_line(context, point)))
    return layout.replace_calc_lines(calc, kept, point.lines().size(), {row});
  Edit edit = layout.insert_calc_lines(calc, kept, {row}, needs_qed(context, point));
  const std::optional<Span> half = kept == point.lines().size() ? half_written_line(context, calc) : std::nullopt;
  if (half && (closes || context.tree().token_at(half->begin)->span == *half)) {
    const Span place = context.absolute(*half);
    const Span rest{place.end, layout.lines_of(place).end};
    const bool ends_line = rest.of(context.item().snapshot().text()).find_first_not_of(" \t") == std::string_view::npos;
    edit.span.end = ends_line ? rest.end : place.end;
  }
  return {edit};
}

}  // namespace modulo::ide
