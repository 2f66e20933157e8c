// Quick fixes that write out what a proof by cases, or a definition, has left out.
#include <algorithm>

#include "check/items/declared.hpp"
#include "ide/actions/action_list.hpp"
#include "ide/offers/step_text.hpp"

namespace modulo::ide {
namespace {

// The patterns of those that have no `case` of their own, and are not proved.
std::vector<std::string> patterns_left_out(const check::Scope& scope, const check::StepRecord& step) {
  std::vector<std::string> patterns;
  for (const check::CaseRecord& one : step.cases) {
    if (one.kind != check::CaseRecord::Kind::written && !one.is_proved)
      patterns.push_back(pattern_text(scope, one.pattern));
  }
  return patterns;
}

std::string cases_title(const std::vector<std::string>& patterns) {
  return patterns.size() == 1 ? "the case " + patterns.front() : std::to_string(patterns.size()) + " cases";
}

// A split that is followed by anything but `qed` must be ended, once it takes cases.
bool needs_end(const ItemContext& context, const syntax::Step& step) {
  return context.block().written_case != nullptr || &step != &context.block().steps.back();
}

void add_missing_cases(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const ItemContext& context = request.context;
  const Layout& layout = request.layout;
  const syntax::Step& step = *context.step_at(diagnostic.span.begin);
  const syntax::SplitSyntax& split = *step.split();
  const check::StepRecord& record = *context.record_at(diagnostic.span.begin);
  const std::vector<std::string> patterns = patterns_left_out(context.scope(), record);
  if (patterns.empty()) return;

  const Span model = split.cases.empty() ? split.head : split.cases.front().head;
  const std::string indentation = layout.indentation_at(context.absolute(model).begin);
  const auto default_case = std::ranges::find(split.cases, true, &syntax::CaseSyntax::is_default);
  const syntax::CaseSyntax* before = default_case != split.cases.begin() ? &*std::prev(default_case) : nullptr;
  std::vector<std::string> lines = before != nullptr ? layout.missing_ends(before->steps) : std::vector<std::string>();
  for (const std::string& pattern : patterns) lines.push_back(indentation + "case " + pattern);

  std::vector<Edit> edits;
  if (split.hints) {
    if (patterns.size() < record.cases.size())
      lines.push_back(indentation + "case _ " + std::string(context.text_of(split.hints->span)));
    if (needs_end(context, step)) lines.push_back(indentation + "end");
    edits = layout.remove_before(split.hints->span, layout.insert_lines(step.span.end, lines, indentation));
  } else {
    if (split.cases.empty() && !split.end && needs_end(context, step)) lines.push_back(indentation + "end");
    edits = {layout.insert_lines(before != nullptr ? before->span.end : split.head.end, lines, indentation)};
  }
  const bool has_hints = split.hints || default_case != split.cases.end();
  request.add_fix(diagnostic, (has_hints ? "Write out " : "Add ") + cases_title(patterns), std::move(edits))
      .is_preferred = true;
}

// Whether it is on the first line of a split that ran, or on the hints that stand for its other cases.
bool is_about_cases(const ActionRequest& request, const check::Diagnostic& diagnostic) {
  const Offset place = diagnostic.span.begin;
  const syntax::Step* step = request.context.step_at(place);
  const check::StepRecord* record = request.context.record_at(place);
  if (step == nullptr || record == nullptr || record->span != step->span || record->cases.empty()) return false;
  return diagnostic.severity == check::Severity::error &&
         std::ranges::none_of(step->split()->cases, [&](const syntax::CaseSyntax& written) {
           return !written.is_default && written.span.contains(place);
         });
}

// The right sides are left as holes, since any guess would make a definition that is accepted and wrong.
void add_missing_equations(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const ItemContext& context = request.context;
  const Layout& layout = request.layout;
  const auto& equations = std::get<syntax::DefineItem>(context.tree().item).equations;
  const std::string indentation = equations.empty()
                                      ? layout.step_indentation()
                                      : layout.indentation_at(context.absolute(equations.back().span).begin);
  std::vector<std::string> starts;
  std::vector<std::string> lines;
  for (const Term& left : context.item().declared().missing_equations) {
    starts.push_back(pattern_text(context.item().scope_after(), left) + " = ");
    lines.push_back(indentation + starts.back() + "_");
  }
  const std::string title = starts.size() == 1 ? "Add the equation " + starts.front() + "…"
                                               : "Add " + std::to_string(starts.size()) + " missing equations";
  request.add_fix(diagnostic, title, {layout.insert_lines(context.tree().span.end, lines, indentation)}).is_preferred =
      true;
}

}  // namespace

const FixSource kMissingCases{is_about_cases, add_missing_cases};

const FixSource kMissingEquations{[](const ActionRequest& request, const check::Diagnostic& diagnostic) {
                                    return diagnostic.code == check::Code::coverage &&
                                           !request.context.item().declared().missing_equations.empty();
                                  },
                                  add_missing_equations};

}  // namespace modulo::ide
