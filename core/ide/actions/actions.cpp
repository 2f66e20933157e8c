#include "ide/actions/actions.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <span>

#include "check/report.hpp"
#include "ide/actions/action_list.hpp"
#include "ide/context/insertion_point.hpp"

namespace modulo::ide {
namespace {

// Editors ask at each change of the selection, so "select all" must not wait for the whole file.
constexpr std::ptrdiff_t kMostLaterItemsChecked = 16;

Span trimmed(std::string_view text, Span span) {
  const auto is_blank = [&](Offset offset) { return std::string_view(" \t\r\n").find(text[offset]) != text.npos; };
  span.end = std::min(span.end, syntax::length_of(text));
  span.begin = std::min(span.begin, span.end);
  Span inner = span;
  while (!inner.empty() && is_blank(inner.begin)) ++inner.begin;
  while (!inner.empty() && is_blank(inner.end - 1)) --inner.end;
  return inner.empty() ? Span{span.begin, span.begin} : inner;
}

std::vector<check::Diagnostic> diagnostics_of(const check::Item& item, std::vector<check::Diagnostic> all) {
  std::vector<check::Diagnostic> own;
  for (check::Diagnostic& diagnostic : all) {
    if (!item.span().contains(diagnostic.span)) continue;
    diagnostic.span = {diagnostic.span.begin - item.span().begin, diagnostic.span.end - item.span().begin};
    own.push_back(std::move(diagnostic));
  }
  return own;
}

// The first few items on these lines, with their jobs run.
std::span<const check::Item> checked_items_on(const check::Snapshot& snapshot, Span lines,
                                              const std::stop_token& stop) {
  const check::Item* first = item_for(snapshot, lines);
  if (first == nullptr) return {};
  const std::span items(first, first + 1 + std::min(snapshot.item_at(lines.end) - first, kMostLaterItemsChecked));
  for (const check::Item& item : items) {
    if (!item.run(stop)) throw Cancelled();
  }
  return items;
}

// The first that has a diagnostic on these lines, or else the first of all.
const check::Item& item_to_act_on(std::span<const check::Item> items, Span lines,
                                  const std::vector<check::Diagnostic>& diagnostics) {
  if (items.size() == 1) return items.front();
  for (const check::Diagnostic& diagnostic : diagnostics) {
    if (!lines.contains(diagnostic.span) || diagnostic.span.begin > items.back().span().end) continue;
    if (const check::Item* faulty = items.front().snapshot().item_at(diagnostic.span.begin)) return *faulty;
  }
  return items.front();
}

// Two errors of one step may have the same cure.
void add_distinct_fixes(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const auto earlier = std::ssize(request.actions);
  for (const FixSource* source : {&kCorrections, &kMissingCases, &kMissingEquations, &kMissingAssumptions,
                                  &kMissingUnits, &kStepRepairs, &kLibraryImports, &kDeclarations}) {
    if (source->applies(request, diagnostic)) source->add(request, diagnostic);
  }
  const auto first_new = request.actions.begin() + earlier;
  const auto is_known = [&](const Action& fix) {
    return std::any_of(request.actions.begin(), first_new, [&](const Action& old) { return old.edits == fix.edits; });
  };
  request.actions.erase(std::remove_if(first_new, request.actions.end(), is_known), request.actions.end());
}

void add_fixes(ActionRequest& request) {
  for (const check::Diagnostic& diagnostic : request.diagnostics) {
    if (!request.reaches(diagnostic.span)) continue;
    request.context.focus(diagnostic.span.begin);
    add_distinct_fixes(request, diagnostic);
  }
  request.context.focus(request.selection.begin);
}

const ActionSource kFixes{[](const ActionRequest& request) { return request.kinds.quick_fix; }, add_fixes};

// In the order of the menu.
constexpr std::array kSources{&kMissingProof, &kFixes,         &kCalcConversion, &kOffers,
                              &kMissingQed,   &kRegistrations, &kNormalForms,    &kProofSearch};

// An editor takes the preferred fix of a diagnostic without asking, so there must be just one.
void keep_first_preferences(std::vector<Action>& actions) {
  std::vector<Span> answered;
  for (Action& action : actions) {
    if (!action.is_preferred || !action.fixes) continue;
    action.is_preferred = std::ranges::find(answered, *action.fixes) == answered.end();
    answered.push_back(*action.fixes);
  }
}

}  // namespace

void with_action_request(const check::Snapshot& snapshot, Span selection, ActionKinds kinds,
                         const std::stop_token& stop, const std::function<void(ActionRequest&)>& use) {
  selection = trimmed(snapshot.text(), selection);
  const syntax::LineIndex& index = snapshot.source()->lines();
  const Span lines{index.line_span(index.line_of(selection.begin)).begin,
                   index.line_span(index.line_of(selection.end)).end};
  const std::span<const check::Item> items = checked_items_on(snapshot, lines, stop);
  if (items.empty()) return;
  std::vector<check::Diagnostic> diagnostics = check::report(snapshot).diagnostics;
  const check::Item& item = item_to_act_on(items, lines, diagnostics);

  ItemContext context(item, stop);
  const Layout layout(context);
  const Offset base = item.span().begin;
  const Span inside{std::max(selection.begin, base) - base, std::max(selection.end, base) - base};
  context.focus(inside.begin);
  ActionRequest request{context, layout, inside, lines, kinds, diagnostics_of(item, std::move(diagnostics))};
  use(request);
}

std::vector<Action> code_actions(const check::Snapshot& snapshot, Span selection, ActionKinds kinds,
                                 const std::stop_token& stop) {
  std::vector<Action> actions;
  with_action_request(snapshot, selection, kinds, stop, [&](ActionRequest& request) {
    for (const ActionSource* source : kSources) {
      if (source->applies(request)) source->add(request);
    }
    actions = std::move(request.actions);
  });
  keep_first_preferences(actions);
  return actions;
}

}  // namespace modulo::ide
