// Turns the `rewrite` steps that close a goal into one `calc`. Those on the left side give its first lines, and those
// on the right its last, in reverse. The checker decides which relation and hint each line needs.
#include <algorithm>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "ide/actions/action_list.hpp"
#include "ide/context/bounded.hpp"
#include "ide/context/trial.hpp"
#include "ide/format/format_spacing.hpp"
#include "ide/offers/step_text.hpp"
#include "syntax/text/characters.hpp"
#include "tactics/strict_orders.hpp"

namespace modulo::ide {
namespace {

struct StepComments {
  std::vector<std::string> above;
  std::string after;
};

struct DraftLine {
  std::string term;
  std::vector<std::string> hints;  // to try in this order; an empty one stands for none
  StepComments comments;
  std::size_t failures = 0;  // each hint is tried under the strongest relation, then under the next
};

struct DraftCalc {
  std::string first;
  std::vector<DraftLine> lines;
  std::vector<std::string> comments_below;
  std::vector<std::string> relations;  // strongest first

  [[nodiscard]] const std::string& relation(const DraftLine& line) const {
    return relations[line.failures / line.hints.size()];
  }
};

// Steps from `begin` up to, but without, `end`.
struct StepRun {
  std::size_t begin = 0;
  std::size_t end = 0;
};

bool only_reshapes_goal(const syntax::Step& step) {
  if (const auto* normalise = std::get_if<syntax::NormaliseStep>(&step.form)) return !normalise->target.hypothesis;
  return step.is<syntax::RewriteStep>() ? !step.request()->target.hypothesis : step.is<syntax::SymmetryStep>();
}

// The run on the selected lines, or the last one if those hold no step. `reflexivity` or `qed` ends it.
std::optional<StepRun> closing_run(const ActionRequest& request, std::span<const syntax::Step> steps) {
  const auto here =
      std::find_if(steps.begin(), steps.end(), [&](const syntax::Step& step) { return request.reaches(step.span); });
  StepRun run;
  run.begin = run.end = here != steps.end() ? static_cast<std::size_t>(here - steps.begin()) : steps.size() - 1;
  while (run.begin > 0 && only_reshapes_goal(steps[run.begin - 1])) --run.begin;
  while (run.end < steps.size() && only_reshapes_goal(steps[run.end])) ++run.end;
  if (run.end < steps.size() && !steps[run.end++].is<syntax::ReflexivityStep>()) return std::nullopt;
  for (std::size_t i = run.begin; i < run.end; ++i) {
    if (steps[i].is<syntax::RewriteStep>()) return run;
  }
  return std::nullopt;
}

std::vector<std::string> relations_implying(const Relation* goal) {
  std::vector<std::string> names;
  for (const Relation* relation : tactics::line_relations(goal)) names.push_back(relation->name);
  return names;
}

class CalcDrafter {
 public:
  CalcDrafter(ItemContext& context, StepRun run)
      : context_(context),
        run_(run),
        steps_(context.block().steps),
        goal_(*first_goal(context.record()->steps[run.begin].before)),
        token_(token_from(steps_[run.begin].span.begin)),
        span_{token_->span.begin, token_->span.begin} {}

  // Nothing if some term cannot be written.
  std::optional<DraftCalc> draft() {
    DraftCalc calc{.first = written(goal_.claim.left), .relations = relations_implying(goal_.claim.relation)};
    std::vector<DraftLine> right_lines;
    Claim reached = goal_.claim;
    bool is_swapped = false;
    for (std::size_t i = run_.begin; i < run_.end; ++i) {
      StepComments comments = take_comments(steps_[i], std::exchange(calc.comments_below, {}));
      if (steps_[i].is<syntax::SymmetryStep>()) is_swapped = !is_swapped;
      if (!steps_[i].is<syntax::RewriteStep>()) {
        calc.comments_below = std::move(comments.above);
        if (!comments.after.empty()) calc.comments_below.push_back(comments.after);
        continue;
      }
      const check::StepRecord& record = context_.record()->steps[i];
      const tactics::Candidate chosen =
          tactics::choose_candidate(context_.matcher(), *first_goal(record.before), record.request.value());
      const Term& result = chosen.side == tactics::Side::left ? chosen.result.left : chosen.result.right;
      if ((chosen.side == tactics::Side::left) != is_swapped) {
        reached.left = result;
        calc.lines.push_back({written(result), hints_of(steps_[i].request()->fact), std::move(comments)});
      } else {
        const Term previous = std::exchange(reached.right, result);
        right_lines.push_back({written(previous), hints_of(steps_[i].request()->fact), std::move(comments)});
      }
    }
    meet(reached, calc);
    calc.lines.insert(calc.lines.end(), right_lines.rbegin(), right_lines.rend());
    return is_writable_ ? std::optional(std::move(calc)) : std::nullopt;
  }

  // Of the steps that were drafted, with their comments.
  [[nodiscard]] Span span() const { return span_; }

 private:
  using Tokens = std::vector<syntax::Token>;

  [[nodiscard]] Tokens::const_iterator token_from(Offset offset) const {
    return std::partition_point(context_.tree().tokens.begin(), context_.tree().tokens.end(),
                                [&](const syntax::Token& token) { return token.span.begin < offset; });
  }

  std::string written(const Term& term) {
    const std::optional<std::string> text = StepWriter(context_.scope(), goal_).term(term);
    is_writable_ = is_writable_ && text;
    return text.value_or("");
  }

  // The two halves share a term, unless they agree only up to an equivalence.
  void meet(const Claim& reached, DraftCalc& calc) {
    if (!context_.matcher().equal(reached.left, reached.right, Position(equality()))) {
      calc.lines.push_back({written(reached.right), {""}});
    } else if (!calc.lines.empty()) {
      calc.lines.back().term = written(reached.right);
    }
  }

  // The terms of a line usually make the step's bindings needless.
  [[nodiscard]] std::vector<std::string> hints_of(const syntax::FactUse& use) const {
    const std::string name(context_.text_of(use.name.span));
    if (use.bindings.empty()) return {name};
    std::string bound = name;
    Offset previous = 0;
    for (auto token = token_from(use.with_span.begin); token != token_from(use.with_span.end); ++token) {
      if (token->kind == syntax::TokenKind::comment) continue;
      if (std::exchange(previous, token->span.end) != token->span.begin) bound += ' ';
      bound += context_.text_of(token->span);
    }
    return {name, bound};
  }

  // Those since the last step, up to the end of this one's line.
  StepComments take_comments(const syntax::Step& step, std::vector<std::string> earlier) {
    StepComments comments{.above = std::move(earlier)};
    const Tokens::const_iterator end = context_.tree().tokens.end();
    for (; token_ != end && token_->span.begin < step.span.end; ++token_) {
      if (token_->kind == syntax::TokenKind::comment) comments.above.emplace_back(context_.text_of(token_->span));
    }
    span_.end = step.span.end;
    if (token_ != end && token_->kind == syntax::TokenKind::comment && !token_->starts_line) {
      comments.after = context_.text_of(token_->span);
      span_.end = token_++->span.end;
    }
    return comments;
  }

  ItemContext& context_;
  StepRun run_;
  std::span<const syntax::Step> steps_;
  const tactics::Goal& goal_;
  Tokens::const_iterator token_;
  Span span_;
  bool is_writable_ = true;
};

// As the formatter would lay it out, where `new_line` leads to the column of `calc`.
std::string draft_text(const DraftCalc& calc, const std::string& new_line) {
  const std::string keyword = "calc";
  const auto pad = [](std::string& text, std::size_t width) { text.append(width - syntax::display_width(text), ' '); };
  std::size_t margin = keyword.size();
  for (const DraftLine& line : calc.lines) margin = std::max(margin, syntax::display_width(calc.relation(line)));

  std::vector<std::string> rows;
  std::size_t widest = 0;
  for (const DraftLine& line : calc.lines) {
    const std::string& relation = calc.relation(line);
    rows.push_back(std::string(margin - syntax::display_width(relation), ' ') + relation + " " + line.term);
    if (!line.hints.front().empty()) widest = std::max(widest, syntax::display_width(rows.back()));
  }

  std::string text = keyword + std::string(margin - keyword.size() + 1, ' ') + calc.first;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const DraftLine& line = calc.lines[i];
    const std::string indentation(rows[i].find_first_not_of(' '), ' ');
    for (const std::string& comment : line.comments.above) text.append(new_line).append(indentation).append(comment);
    if (const std::string& hint = line.hints[line.failures % line.hints.size()]; !hint.empty()) {
      pad(rows[i], widest + kWideGap);
      rows[i] += "by " + hint;
    }
    text += new_line + rows[i];
    if (!line.comments.after.empty()) text.append(kWideGap, ' ').append(line.comments.after);
  }
  for (const std::string& comment : calc.comments_below) text += new_line + comment;
  return text;
}

// The calc starts and ends a line, even where the steps shared one with `proof` or `qed`.
Edit calc_in_place(const ActionRequest& request, const DraftCalc& calc, Span span) {
  const Layout& layout = request.layout;
  const std::string new_line = layout.line_end() + layout.step_indentation();
  std::string text = draft_text(calc, new_line);
  if (!request.context.tree().token_at(span.begin)->starts_line) {
    text.insert(0, new_line);
    span.begin = layout.token_end_before(span.begin);
  }
  const syntax::Token next = syntax::next_token(request.context.item().text(), span.end);
  if (!next.starts_line) {
    text += layout.line_end();
    if (request.context.block().written_case != nullptr)
      text += layout.indentation_at(request.context.absolute(request.context.block().head).begin);
    span.end = next.span.begin;
  }
  return {span, std::move(text)};
}

// Moves each line that fails on to its next form. False if none fails, or if one has no form left.
bool revise(DraftCalc& calc, const check::StepRecord& record) {
  if (record.lines.size() != calc.lines.size()) return false;
  bool is_revised = false;
  for (std::size_t i = 0; i < calc.lines.size(); ++i) {
    DraftLine& line = calc.lines[i];
    if (record.lines[i].holds) continue;
    if (++line.failures == line.hints.size() * calc.relations.size()) return false;
    is_revised = true;
  }
  return is_revised;
}

void add_calc_conversion(ActionRequest& request) {
  ItemContext& context = request.context;
  if (context.block().steps.empty()) return;
  const std::optional<StepRun> run = closing_run(request, context.block().steps);
  if (!run) return;

  CalcDrafter drafter(context, *run);
  std::optional<DraftCalc> calc;
  if (!attempt(context.budget(), kRequestSteps, [&] { calc = drafter.draft(); }) || !calc) return;
  for (;;) {
    const Edit edit = calc_in_place(request, *calc, drafter.span());
    const std::vector<Edit> edits{{context.absolute(edit.span), edit.text}};
    const Trial trial = try_edits(context, edits, kRequestSteps);
    if (trial.result.status == check::ProofStatus::proved) {
      request.actions.push_back(
          {.kind = Action::Kind::rewrite, .title = "Turn the rewrite steps into a calc", .edits = edits});
      return;
    }
    if (trial.changed_step() == nullptr || !revise(*calc, *trial.changed_step())) return;
  }
}

}  // namespace

const ActionSource kCalcConversion{[](const ActionRequest& request) {
                                     return request.kinds.rewrite && request.context.record() != nullptr &&
                                            request.context.item().proof()->status == check::ProofStatus::proved;
                                   },
                                   add_calc_conversion};

}  // namespace modulo::ide
