// What the sources of code actions share during one request.
#pragma once

#include <functional>
#include <stop_token>
#include <string>
#include <vector>

#include "check/diagnostic.hpp"
#include "ide/actions/actions.hpp"
#include "ide/context/insertion_point.hpp"
#include "ide/edits/layout.hpp"

namespace modulo::ide {

struct ActionRequest {
  ItemContext& site;
  const Layout& layout;
  Span selection;  // from the start of the item, without white space at its ends
  Span lines;      // those of the selection, from the start of the file
  ActionKinds kinds;
  std::vector<check::Diagnostic> diagnostics;  // the item's, from the start of the item
  std::vector<Action> actions;

  // Whether a span of the item shares a line with the selection.
  [[nodiscard]] bool reaches(Span span) const {
    const Span place = site.absolute(span);
    return place.begin <= lines.end && lines.begin <= place.end;
  }

  Action& add_fix(const check::Diagnostic& diagnostic, std::string title, std::vector<Edit> edits) {
    return actions.emplace_back(
        Action{Action::Kind::quick_fix, std::move(title), std::move(edits), false, site.absolute(diagnostic.span)});
  }
};

// Calls `use`, unless the selection is in no item.
void with_action_request(const check::Snapshot& snapshot, Span selection, ActionKinds kinds,
                         const std::stop_token& stop, const std::function<void(ActionRequest&)>& use);

// Steps and calc lines for the goal at the selection.
void add_offers(ActionRequest& request);
// What was probably meant: for a misspelt name, a pasted character, or a habit from another prover.
void add_corrections(ActionRequest& request, const check::Diagnostic& diagnostic);
// For the step or line that has this diagnostic: a hint that justifies it, other options, or a pin.
void add_step_repairs(ActionRequest& request, const check::Diagnostic& diagnostic);
// For an `unknown-name`, or for a syntax error that a declaration would cure.
void add_declarations(ActionRequest& request, const check::Diagnostic& diagnostic);
// For an `unknown-name` that a built-in library would supply.
void add_library_imports(ActionRequest& request, const check::Diagnostic& diagnostic);
// Steps that shorten a hypothesis of the spot's goal. With a selected term: any that rewrite it in a hypothesis.
std::vector<Action> hypothesis_rewrites(const ActionRequest& request, const InsertionPoint& spot, const Term& selected);
void add_normal_forms(ActionRequest& request);
// A `calc` in place of the rewrite steps at the selection, if the theorem is still proved with it.
void add_calc_conversion(ActionRequest& request);
// "Find a proof", for the failing line or the `admit` at the selection, or else for the open goal.
void add_proof_search(ActionRequest& request);

}  // namespace modulo::ide
