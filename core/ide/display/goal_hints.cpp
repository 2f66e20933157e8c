#include "ide/display/goal_hints.hpp"

#include <algorithm>
#include <cstddef>
#include <span>
#include <string_view>

#include "check/items/declared.hpp"
#include "check/report.hpp"
#include "check/steps/phrasing.hpp"
#include "ide/context/block.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/text/characters.hpp"
#include "syntax/walk.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMaxHintLabelSize = 120;
constexpr std::size_t kMaxHintHypotheses = 20;
constexpr std::size_t kMaxHintSolutions = 20;
constexpr std::size_t kMaxHintTermSize = 2000;

template <class Printable>
std::string hint_text(const Printable& printable, const syntax::Notation& notation) {
  return syntax::print(printable, {.notation = &notation, .max_size = kMaxHintLabelSize}).text;
}

// What the step did: to a hypothesis if it names one, and otherwise to the goal.
std::string hint_label(const check::StepRecord& step, const syntax::Notation& notation) {
  const check::GoalStack& after = step.after;
  if (after.goals.empty()) return "no goals left";
  const tactics::Goal& goal = *after.goals.front();
  const FactPtr changed = step.target ? goal.hypotheses.named(step.target->name) : nullptr;
  std::string label =
      changed ? changed->name + ": " + hint_text(changed->statement, notation) : "⊢ " + hint_text(goal.claim, notation);
  if (after.count > 1) label += "  (" + std::to_string(after.count - 1) + " more)";
  return label;
}

Markup hint_tooltip(const check::GoalStack& after, const syntax::Notation& notation) {
  Markup tooltip;
  if (after.goals.empty()) return tooltip;
  const tactics::Goal& goal = *after.goals.front();
  const std::size_t hidden = goal.hypotheses.size() - std::min(goal.hypotheses.size(), kMaxHintHypotheses);
  std::string text = hidden > 0 ? "…\n" : "";
  for (std::size_t i = hidden; i < goal.hypotheses.size(); ++i) {
    const FactPtr& hypothesis = goal.hypotheses.at(i);
    text += hypothesis->name + ": " + hint_text(hypothesis->statement, notation) + "\n";
  }
  tooltip.code(text + "⊢ " + syntax::brief(goal.claim, &notation));
  return tooltip;
}

// The hints are then on the cases.
bool has_own_cases(const check::StepRecord& step) {
  return std::ranges::any_of(step.cases, [](const check::CaseRecord& one) {
    return one.kind == check::CaseRecord::Kind::written || !one.is_proved;
  });
}

// After the pattern of each case, its goal.
void add_case_hints(const check::Item& item, syntax::Span range, std::vector<GoalHint>& hints) {
  const syntax::Notation& notation = item.scope().notation();
  const auto add_cases = [&](const syntax::Step& step, std::size_t /*depth*/) {
    const check::StepRecord* record =
        step.split() != nullptr ? innermost_record(item.proof(), step.keyword.end) : nullptr;
    if (record == nullptr) return;
    for (const syntax::CaseSyntax& written : step.split()->cases) {
      const check::CaseRecord* one = record_of_case(*record, written);
      const syntax::Offset end = item.span().begin + written.head.end;
      if (one == nullptr || written.hints || !range.touches(end)) continue;
      hints.push_back(
          {end, "⊢ " + hint_text(one->proof.start->claim, notation), hint_tooltip({{one->proof.start}, 1}, notation)});
    }
  };
  syntax::walk(item.tree(), {.step = add_cases});
}

std::string hint_excerpt(std::string_view text, std::size_t size = kMaxHintLabelSize) {
  return text.size() <= size ? std::string(text)
                             : std::string(text.substr(0, syntax::character_start(text, size))) + "…";
}

std::string hint_solution(const check::Listing& listing, std::size_t solution) {
  std::string bindings;
  for (std::size_t variable = 0; variable < listing.variables.size(); ++variable) {
    const std::string* value = listing.value(solution, variable);
    if (value == nullptr) continue;
    bindings += (bindings.empty() ? "" : ", ") + listing.variables[variable] + " := " + hint_excerpt(*value);
  }
  if (listing.instances.empty()) return bindings.empty() ? "no bindings" : bindings;
  const check::Listing::Instance& instance = listing.instances[solution];
  return "at " + std::to_string(instance.at) + " subst " + std::to_string(instance.subst) + ":  " +
         hint_excerpt(listing.texts[instance.context]) + (bindings.empty() ? "" : "  with  " + bindings) + "  gives  " +
         hint_excerpt(listing.texts[instance.result]);
}

std::string solution_count(const check::Listing& listing) {
  return (listing.complete ? "" : "at least ") + check::counted(listing.count, "solution");
}

std::string assumption_count(const std::vector<std::string>& assumptions) {
  return assumptions.empty() ? "no assumptions" : check::counted(assumptions.size(), "assumption");
}

// Empty if there is no solution.
std::string answer_text(const check::Answer& answer) {
  if (answer.term) return hint_excerpt(*answer.term, kMaxHintTermSize);
  if (answer.assumptions) return hint_excerpt(join(*answer.assumptions, "\n"), kMaxHintTermSize);
  const std::size_t count = answer.listing ? answer.listing->count : 0;
  std::string lines;
  for (std::size_t i = 0; i < std::min(count, kMaxHintSolutions); ++i)
    lines += (i == 0 ? "" : "\n") + hint_solution(*answer.listing, i);
  return count > kMaxHintSolutions ? lines + "\n…" : lines;
}

GoalHint answer_hint(syntax::Offset offset, const check::Answer& answer) {
  GoalHint hint{offset, "⟶ ", {}};
  if (answer.term) {
    hint.label += hint_excerpt(*answer.term);
  } else if (answer.listing) {
    hint.label += solution_count(*answer.listing);
  } else if (answer.assumptions) {
    hint.label += assumption_count(*answer.assumptions);
  }
  hint.tooltip.code(answer_text(answer));
  return hint;
}

}  // namespace

std::optional<check::Answer> assumptions_answer(const check::Item& item, const std::stop_token& stop) {
  if (item.declared().asked.empty()) return std::nullopt;
  const auto find = [&]() -> std::optional<check::Answer> {
    for (check::Answer& answer : check::report(item.snapshot()).assumptions) {
      if (!item.span().contains(answer.span)) continue;
      answer.span = {answer.span.begin - item.span().begin, answer.span.end - item.span().begin};
      return std::move(answer);
    }
    return std::nullopt;
  };
  if (std::optional<check::Answer> answer = find()) return answer;
  for (const check::Item* earlier : item.snapshot().pending()) {
    if (&earlier->snapshot() == &item.snapshot() && earlier > &item) break;
    if (!earlier->run(stop)) throw Cancelled();
  }
  return find();
}

void describe_answer(const check::Answer& answer, Markup& out) {
  std::string text = answer_text(answer);
  const std::string ending = text.empty() ? "." : ":";
  if (answer.assumptions) {
    out.paragraph("It rests on " + assumption_count(*answer.assumptions) + ending);
  } else {
    out.paragraph(answer.listing ? "Found " + solution_count(*answer.listing) + ending : "Result:");
  }
  out.code(std::move(text));
}

std::vector<GoalHint> goal_hints(const check::Snapshot& snapshot, syntax::Span range, const std::stop_token& stop) {
  std::vector<GoalHint> hints;
  for (const check::Item& item : snapshot.items()) {
    if (item.span().end < range.begin || range.end < item.span().begin) continue;
    if (item.kind() == syntax::ItemKind::theorem && item.tree().proof() == nullptr) continue;
    if (!item.run(stop)) throw Cancelled();
    const auto add_answer = [&](const check::Answer& answer) {
      const syntax::Offset end = item.span().begin + answer.span.end;
      if (range.touches(end)) hints.push_back(answer_hint(end, answer));
    };
    if (const check::QueryResult* query = item.query(); query != nullptr && query->answer) add_answer(*query->answer);
    if (const std::optional<check::Answer> answer = assumptions_answer(item, stop)) add_answer(*answer);
    if (item.proof() == nullptr || !item.proof()->record) continue;
    const std::vector<check::Answer>& answers = item.proof()->answers;
    std::ranges::for_each(answers, add_answer);
    const syntax::Notation& notation = item.scope().notation();
    for_each_step_run(*item.proof(), [&](const check::StepRecord& step) {
      if (stop.stop_requested()) throw Cancelled();
      const syntax::Offset end = item.span().begin + step.span.end;
      const bool has_answer = std::ranges::binary_search(answers, step.span.begin, {},
                                                         [](const check::Answer& one) { return one.span.begin; });
      if (step.failed || has_answer || !range.touches(end) || has_own_cases(step)) return;
      hints.push_back({end, hint_label(step, notation), hint_tooltip(step.after, notation)});
    });
    add_case_hints(item, range, hints);
  }
  std::ranges::sort(hints, {}, &GoalHint::offset);
  return hints;
}

}  // namespace modulo::ide
