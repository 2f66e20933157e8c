#include "ide/context/insertion_point.hpp"

#include <algorithm>
#include <iterator>
#include <string_view>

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
std::optional<InsertionPoint> step_spot(const ItemContext& site, std::size_t done, Offset anchor) {
  const check::ProofRecord& record = *site.record();
  if (done > record.steps.size() || (done > 0 && record.steps[done - 1].failed)) return std::nullopt;
  if (done == 0 && site.proof_syntax()->keyword.empty()) return std::nullopt;
  const bool is_last = done == site.proof_syntax()->steps.size();
  if (is_last && record.open_goal) {
    const auto& goals = record.remaining.goals;
    const auto open = std::find(goals.begin(), goals.end(), record.open_goal);
    if (open == goals.end()) return std::nullopt;
    return InsertionPoint{.goal = **open,
                          .anchor = anchor,
                          .trivial_goals = static_cast<std::size_t>(open - goals.begin()),
                          .ends_proof = true};
  }
  const tactics::Goal* goal = done == 0 ? record.start.get() : first_goal(record.steps[done - 1].after);
  if (goal == nullptr) return std::nullopt;
  const bool has_stopgap = done < record.steps.size() &&
                           (record.steps[done].failed || site.proof_syntax()->steps[done].is<syntax::AdmitStep>());
  return InsertionPoint{.goal = *goal,
                        .anchor = anchor,
                        .ends_proof = is_last,
                        .stopgap = has_stopgap ? &site.proof_syntax()->steps[done] : nullptr,
                        .steps_before = done};
}

const check::StepRecord& record_of(const ItemContext& site, const syntax::Step& step) {
  return site.record()->steps[static_cast<std::size_t>(&step - site.proof_syntax()->steps.data())];
}

bool is_on_one_line(const ItemContext& site, Span span) {
  return site.text_of(span).find_first_of("\r\n") == std::string_view::npos;
}

bool gives_way(const syntax::Step& stopgap, const check::StepRecord& record, const NewStep& step) {
  if (stopgap.is<syntax::ReflexivityStep>()) return step.finishes && !step.is_rewrite;
  if (stopgap.is<syntax::HaveStep, syntax::CalcStep>()) return false;
  if (step.finishes) return true;
  if (!stopgap.is<syntax::RewriteStep, syntax::ApplyStep>()) return false;
  return !record.request || (record.request->use.fact == step.fact && !record.request->hypothesis);
}

// Later steps expect the goal to be gone, though `qed` does not mind.
bool needs_reflexivity(const ItemContext& site, const NewStep& step, const syntax::Step& last_replaced) {
  if (!step.finishes || !step.is_rewrite) return false;
  if (&last_replaced == &site.proof_syntax()->steps.back()) return last_replaced.is<syntax::ReflexivityStep>();
  return !record_of(site, last_replaced).failed || last_replaced.is<syntax::ApplyStep, syntax::CongruenceStep>();
}

bool fails_in_last_line(const ItemContext& site, const InsertionPoint& spot) {
  const std::vector<check::LineRecord>& checked = record_of(site, *spot.calc).lines;
  const std::size_t kept = spot.lines_before;
  return !spot.calc->broken && kept + 1 == spot.lines().size() && kept < checked.size() && !checked[kept].holds;
}

// What a broken calc has after its whole lines, if that is one line of the text with no comment above it.
std::optional<Span> half_written_line(const ItemContext& site, const syntax::Step& calc) {
  const auto& [start, lines] = calc.calc();
  const Offset whole = lines.empty() ? site.tree().nodes[start].span.end : lines.back().span.end;
  const auto first = std::ranges::find_if(
      site.tree().tokens, [&](const syntax::Token& token) { return token.span.begin >= whole && token.starts_line; });
  if (!calc.broken || first == site.tree().tokens.end() || first->role != syntax::Role::relation) return std::nullopt;
  const syntax::Token& before = *std::prev(first);
  const Offset code_end = before.kind == syntax::TokenKind::comment ? std::prev(first, 2)->span.end : before.span.end;
  const Span line{first->span.begin, calc.span.end};
  const bool follows_directly = code_end == whole && is_on_one_line(site, {whole, before.span.end});
  return follows_directly && line.begin < line.end && is_on_one_line(site, line) ? std::optional(line) : std::nullopt;
}

}  // namespace

std::optional<InsertionPoint> calc_spot(const ItemContext& site, std::size_t index, std::size_t kept) {
  const syntax::Proof& proof = *site.proof_syntax();
  const check::StepRecord& step = site.record()->steps[index];
  const tactics::Goal* outer = first_goal(step.before);
  if (outer == nullptr || !step.term || kept > step.lines.size()) return std::nullopt;
  InsertionPoint spot{.goal = *outer, .calc = &proof.steps[index], .lines_before = kept};
  spot.goal.claim.left = kept == 0 ? step.term : step.lines[kept - 1].claim.right;
  if (!spot.goal.claim.left) return std::nullopt;
  const auto is_plain = [](const check::LineRecord& line) {
    return line.claim.relation != nullptr && !line.claim.relation->is_reflexive();
  };
  if (std::any_of(step.lines.begin(), step.lines.end(), is_plain)) spot.goal.claim.relation = equality();
  spot.ends_proof = index + 1 == proof.steps.size() && kept == spot.lines().size() && !spot.calc->broken;
  return spot;
}

std::optional<InsertionPoint> next_spot(const ItemContext& site, std::size_t done, Offset anchor) {
  std::optional<InsertionPoint> spot = step_spot(site, done, anchor);
  if (!spot || done == 0 || spot->trivial_goals != 0 ||
      !is_unfinished_calc(site.proof_syntax()->steps[done - 1], site.record()->steps[done - 1]))
    return spot;
  return calc_spot(site, done - 1, site.proof_syntax()->steps[done - 1].calc().lines.size());
}

Offset end_of_steps(const syntax::Proof& proof, std::size_t count) {
  return count == 0 ? proof.keyword.end : proof.steps[count - 1].span.end;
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

std::optional<InsertionPoint> open_spot(const ItemContext& site, const Layout& layout) {
  const check::ProofRecord* record = site.record();
  if (record == nullptr || !record->start) return std::nullopt;
  if (const syntax::Proof* proof = site.proof_syntax()) {
    const std::size_t count = proof->steps.size();
    if (count > 0 && count == record->steps.size() && lacks_plain_line(proof->steps.back(), record->steps.back())) {
      return calc_spot(site, count - 1, proof->steps.back().calc().lines.size());
    }
    if (!record->open_goal) return std::nullopt;
    return next_spot(site, count,
                     proof->qed ? layout.token_end_before(proof->qed->begin) : end_of_steps(*proof, count));
  }
  const bool is_open = record->open_goal || (!record->steps.empty() && record->steps.back().failed);
  if (!is_open || !site.tree().diagnostics.empty()) return std::nullopt;
  return InsertionPoint{.goal = *record->start, .ends_proof = true};
}

std::vector<InsertionPoint> spots_near(const ItemContext& site, const Layout& layout, Offset offset) {
  const syntax::Proof* proof = site.proof_syntax();
  if (proof == nullptr || site.record() == nullptr) return {};
  // A cursor in the indentation belongs to what its line holds.
  const auto has_begun = [&](Span span) {
    const Offset line = layout.lines_of(site.absolute(span)).begin;
    const syntax::Token* first = site.tree().token_at(span.begin);
    return span.begin <= offset || (first != nullptr && first->starts_line && line <= site.absolute({offset}).begin);
  };
  std::size_t begun = 0;
  while (begun < proof->steps.size() && has_begun(proof->steps[begun].span)) ++begun;

  std::vector<InsertionPoint> spots;
  const auto keep = [&](std::optional<InsertionPoint> spot) {
    if (spot) spots.push_back(std::move(*spot));
  };
  const syntax::Step* step = begun == 0 ? nullptr : &proof->steps[begun - 1];
  const bool is_on_step =
      step != nullptr && site.absolute({offset}).begin <= layout.lines_of(site.absolute(step->span)).end;
  const bool has_run = step != nullptr && begun <= site.record()->steps.size();
  // A calc says where it starts, so a step before it could only break it.
  const bool is_calc = has_run && step->is<syntax::CalcStep>();
  if (is_calc && (is_on_step || site.record()->steps[begun - 1].failed)) {
    std::size_t kept = 0;
    while (kept < step->calc().lines.size() && has_begun(step->calc().lines[kept].span)) ++kept;
    keep(calc_spot(site, begun - 1, kept));
    if (kept > 0) keep(calc_spot(site, begun - 1, kept - 1));
    // What a failing line lacks is a line before it.
    const std::vector<check::LineRecord>& checked = site.record()->steps[begun - 1].lines;
    const bool is_on_gap = is_on_step && kept > 0 && kept <= checked.size() && !checked[kept - 1].holds &&
                           site.absolute({offset}).begin <= layout.lines_of(site.absolute(checked[kept - 1].span)).end;
    if (is_on_gap) std::ranges::reverse(spots);
    return spots;
  }
  const Offset limit = proof->qed ? std::min(offset, proof->qed->begin) : offset;
  // On an `admit`, the goal that is meant is the one it drops.
  if (!is_on_step || !step->is<syntax::AdmitStep>())
    keep(next_spot(site, begun, std::max(end_of_steps(*proof, begun), layout.token_end_before(limit))));
  if (has_run && !is_calc) keep(step_spot(site, begun - 1, end_of_steps(*proof, begun - 1)));
  return spots;
}

std::optional<Span> sequel_of(const ItemContext& site, const InsertionPoint& spot) {
  if (spot.ends_proof || spot.stopgap != nullptr) return std::nullopt;
  if (spot.calc != nullptr) {
    const std::vector<syntax::CalcLine>& lines = spot.lines();
    if (spot.calc->broken || spot.lines_before == lines.size() || fails_in_last_line(site, spot)) return std::nullopt;
    return Span{lines[spot.lines_before].span.begin, lines.back().span.end};
  }
  const std::vector<syntax::Step>& steps = site.proof_syntax()->steps;
  const std::vector<check::StepRecord>& ran = site.record()->steps;
  for (std::size_t i = spot.steps_before; i < ran.size() && !ran[i].failed; ++i) {
    if (i + 1 == steps.size() || ran[i].after.count < ran[spot.steps_before].before.count)
      return Span{steps[spot.steps_before].span.begin, steps[i].span.end};
  }
  return std::nullopt;
}

bool needs_qed(const ItemContext& site, const InsertionPoint& spot) {
  return spot.ends_proof && site.proof_syntax() != nullptr && !site.proof_syntax()->qed;
}

std::vector<Edit> insert_step(const ItemContext& site, const Layout& layout, const InsertionPoint& spot,
                              const std::string& step) {
  std::vector<std::string> steps(spot.trivial_goals, "reflexivity");
  steps.push_back(step);
  if (site.proof_syntax() == nullptr) return layout.create_proof(steps);
  return {layout.insert_steps(spot.anchor, steps, needs_qed(site, spot))};
}

std::vector<Edit> place_step(const ItemContext& site, const Layout& layout, const InsertionPoint& spot,
                             const NewStep& step) {
  const syntax::Step* old = spot.stopgap;
  const bool is_shortcut = step.finishes && spot.sequel;
  if (!is_shortcut &&
      (old == nullptr || !is_on_one_line(site, old->span) || !gives_way(*old, record_of(site, *old), step)))
    return insert_step(site, layout, spot, step.text);
  const Span replaced = is_shortcut ? *spot.sequel : old->span;
  const auto last = std::ranges::find(site.proof_syntax()->steps, replaced.end,
                                      [](const syntax::Step& written) { return written.span.end; });
  const std::string closing = layout.line_end() + layout.step_indentation() + "reflexivity";
  return layout.replace(replaced, step.text + (needs_reflexivity(site, step, *last) ? closing : ""));
}

std::vector<Edit> place_line(const ItemContext& site, const Layout& layout, const InsertionPoint& spot,
                             const CalcRow& row, bool closes) {
  const syntax::Step& calc = *spot.calc;
  const std::size_t kept = spot.lines_before;
  if (closes && (spot.sequel || fails_in_last_line(site, spot)))
    return layout.replace_calc_lines(calc, kept, spot.lines().size(), {row});
  Edit edit = layout.insert_calc_lines(calc, kept, {row}, needs_qed(site, spot));
  const std::optional<Span> half = kept == spot.lines().size() ? half_written_line(site, calc) : std::nullopt;
  if (half && (closes || site.tree().token_at(half->begin)->span == *half)) {
    const Span place = site.absolute(*half);
    const Span rest{place.end, layout.lines_of(place).end};
    const bool ends_line = rest.of(site.item().snapshot().text()).find_first_not_of(" \t") == std::string_view::npos;
    edit.span.end = ends_line ? rest.end : place.end;
  }
  return {edit};
}

}  // namespace modulo::ide
