#include "ide/actions/actions.hpp"

#include <algorithm>
#include <cstddef>
#include <span>

#include "check/report.hpp"
#include "ide/actions/action_list.hpp"
#include "ide/actions/law_hints.hpp"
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

void add_fixes(ActionRequest& request, const check::Diagnostic& diagnostic) {
  add_corrections(request, diagnostic);
  add_step_repairs(request, diagnostic);
  add_library_imports(request, diagnostic);
  add_declarations(request, diagnostic);
}

// Two errors of one step may have the same cure.
void add_distinct_fixes(ActionRequest& request, const check::Diagnostic& diagnostic) {
  const auto earlier = std::ssize(request.actions);
  add_fixes(request, diagnostic);
  const auto first_new = request.actions.begin() + earlier;
  const auto is_known = [&](const Action& fix) {
    return std::any_of(request.actions.begin(), first_new, [&](const Action& old) { return old.edits == fix.edits; });
  };
  request.actions.erase(std::remove_if(first_new, request.actions.end(), is_known), request.actions.end());
}

// An editor takes the preferred fix of a diagnostic without asking, so there must be just one.
void keep_first_preferences(std::vector<Action>& actions) {
  std::vector<Span> answered;
  for (Action& action : actions) {
    if (!action.is_preferred || !action.fixes) continue;
    action.is_preferred = std::ranges::find(answered, *action.fixes) == answered.end();
    answered.push_back(*action.fixes);
  }
}

void add_missing_proof(ActionRequest& request) {
  const syntax::Proof* proof = request.site.proof_syntax();
  if (proof == nullptr || !proof->keyword.empty()) return;
  const auto complaint = std::ranges::find_if(request.diagnostics, [&](const check::Diagnostic& diagnostic) {
    return diagnostic.code == check::Code::syntax && diagnostic.span.begin == proof->keyword.begin;
  });
  if (complaint == request.diagnostics.end() || !request.reaches(complaint->span)) return;
  request.add_fix(*complaint, "Add the missing word proof", {request.layout.insert_proof_keyword()}).is_preferred =
      true;
}

void add_missing_qed(ActionRequest& request) {
  const syntax::Proof* proof = request.site.proof_syntax();
  if (proof == nullptr || proof->qed) return;
  const auto is_syntax = [](const check::Diagnostic& diagnostic) { return diagnostic.code == check::Code::syntax; };
  const auto complaint = std::find_if(request.diagnostics.rbegin(), request.diagnostics.rend(), is_syntax);
  if (complaint == request.diagnostics.rend() || !request.reaches(complaint->span)) return;
  request.add_fix(*complaint, "Add the missing qed",
                  {request.layout.insert_steps(request.site.tree().span.end, {}, true)});
}

void add_registrations(ActionRequest& request) {
  const ItemContext& site = request.site;
  if (!site.item().fact() || !request.reaches(site.fact_syntax()->name.span)) return;
  for (const LawHint& hint : law_hints(site.item(), request.site.budget().stop_token())) {
    request.actions.push_back({.title = "Register: " + hint.declaration,
                               .edits = {request.layout.insert_item_below(*hint.after, hint.declaration)},
                               .fixes = hint.span});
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

  ItemContext site(item, stop);
  const Layout layout(site);
  const Offset base = item.span().begin;
  const Span inside{std::max(selection.begin, base) - base, std::max(selection.end, base) - base};
  ActionRequest request{site, layout, inside, lines, kinds, diagnostics_of(item, std::move(diagnostics))};
  use(request);
}

std::vector<Action> code_actions(const check::Snapshot& snapshot, Span selection, ActionKinds kinds,
                                 const std::stop_token& stop) {
  std::vector<Action> actions;
  with_action_request(snapshot, selection, kinds, stop, [&](ActionRequest& request) {
    if (kinds.quick_fix) {
      add_missing_proof(request);
      for (const check::Diagnostic& diagnostic : request.diagnostics) {
        if (request.reaches(diagnostic.span)) add_distinct_fixes(request, diagnostic);
      }
    }
    if (kinds.rewrite) add_calc_conversion(request);
    add_offers(request);
    if (kinds.quick_fix) {
      add_missing_qed(request);
      add_registrations(request);
    }
    if (kinds.rewrite) add_normal_forms(request);
    if (kinds.search) add_proof_search(request);
    actions = std::move(request.actions);
  });
  keep_first_preferences(actions);
  return actions;
}

}  // namespace modulo::ide
