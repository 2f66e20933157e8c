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
  ItemContext& context;
  const Layout& layout;
  Span selection;  // from the start of the item, without white space at its ends
  Span lines;      // those of the selection, from the start of the file
  ActionKinds kinds;
  std::vector<check::Diagnostic> diagnostics;  // the item's, from the start of the item
  std::vector<Action> actions;

  // Whether a span of the item shares a line with the selection.
  [[nodiscard]] bool reaches(Span span) const {
    const Span place = context.absolute(span);
    return place.begin <= lines.end && lines.begin <= place.end;
  }

  Action& add_fix(const check::Diagnostic& diagnostic, std::string title, std::vector<Edit> edits) {
    return actions.emplace_back(
        Action{Action::Kind::quick_fix, std::move(title), std::move(edits), false, context.absolute(diagnostic.span)});
  }
};

// Calls `use`, unless the selection is in no item.
void with_action_request(const check::Snapshot& snapshot, Span selection, ActionKinds kinds,
                         const std::stop_token& stop, const std::function<void(ActionRequest&)>& use);

// One kind of action, whole in the file that defines it. `applies` is a cheap test; `add` may still find nothing.
struct ActionSource {
  bool (*applies)(const ActionRequest&);
  void (*add)(ActionRequest&);
};

// The same for a kind of fix, which answers one diagnostic on the lines of the selection.
struct FixSource {
  bool (*applies)(const ActionRequest&, const check::Diagnostic&);
  void (*add)(ActionRequest&, const check::Diagnostic&);
};

extern const FixSource kCorrections;         // for a misspelt name, a pasted character, or a habit from another prover
extern const FixSource kStepRepairs;         // a hint that justifies the step or line, other options, or a pin
extern const FixSource kMissingCases;        // of `induction` or `cases`, or those that its `by` does not prove
extern const FixSource kMissingEquations;    // of a definition
extern const FixSource kMissingAssumptions;  // of an instance of a theory
extern const FixSource kMissingUnits;        // of a `simplify`
extern const FixSource kLibraryImports;      // for an unknown name that the library has
extern const FixSource kDeclarations;        // for an unknown name, or a syntax error that a declaration would cure

extern const ActionSource kMissingProof;
extern const ActionSource kMissingQed;
extern const ActionSource kCalcConversion;  // in place of rewrite steps, if the theorem is still proved with it
extern const ActionSource kOffers;          // steps and calc lines for the goal at the selection
extern const ActionSource kRegistrations;   // of the laws that a fact states
extern const ActionSource kNormalForms;
extern const ActionSource kProofSearch;  // for the failing line or `admit` at the selection, or else the open goal

// Steps that shorten a hypothesis of the point's goal. With a selected term: any that rewrite it in a hypothesis.
std::vector<Action> hypothesis_rewrites(const ActionRequest& request, const InsertionPoint& point,
                                        const Term& selected);

// For a step that closes the point's goal. Nothing if it would only write again what follows the point.
std::optional<Action> closing_action(const ItemContext& context, const InsertionPoint& point, const std::string& title,
                                     std::vector<Edit> edits);

// Puts `simplify`, `extensionality`, inductions and case splits among the rewrites that are offered for the point. With
// a selected term, it adds only the splits of that term.
void add_program_steps(const ActionRequest& request, const InsertionPoint& point, const Term& selected,
                       std::vector<Action>& actions);

// The edits that close the point's goal with `algebra`, or that end its calc so. None unless the checker accepts them.
std::vector<Edit> closing_by_algebra(const ActionRequest& request, const InsertionPoint& point);

// Likewise for a line or a `by` that fails. `hints` is its `by …`, or the empty span where that would go.
std::vector<Edit> justifying_by_algebra(const ActionRequest& request, const check::LineRecord& line, Span hints);

// Likewise in place of a step that meets this claim.
std::vector<Edit> replacing_by_algebra(const ActionRequest& request, const Claim& claim, Span step);

}  // namespace modulo::ide
