// The edits that leave a goal or a line to `algebra`.
#include "check/scope/semirings.hpp"
#include "ide/actions/action_list.hpp"
#include "ide/context/bounded.hpp"
#include "ide/context/trial.hpp"
#include "ide/offers/step_text.hpp"
#include "tactics/algebra/algebra.hpp"
#include "tactics/premises.hpp"

namespace modulo::ide {
namespace {

// A trial runs the whole proof again, so this comes first.
bool has_equal_polynomials(ItemContext& context, const Claim& claim) {
  const std::vector<tactics::Structure> structures = check::semirings_in(context.scope());
  bool are_equal = false;
  attempt(context.budget(), kSearchSteps, [&] {
    are_equal = !structures.empty() && !tactics::is_trivial(context.matcher(), claim) &&
                tactics::holds_by_algebra(context.matcher(), claim, structures);
  });
  return are_equal;
}

std::vector<Edit> if_closing(ItemContext& context, std::vector<Edit> edits) {
  if (edits.empty()) return {};
  const Trial trial = try_edits(context, edits, kRequestSteps);
  const check::StepRecord* step = trial.changed_step();
  if (step == nullptr || step->after.count >= step->before.count) edits.clear();
  return edits;
}

}  // namespace

std::vector<Edit> closing_by_algebra(const ActionRequest& request, const InsertionPoint& point) {
  ItemContext& context = request.context;
  const Claim& claim = point.goal.claim;
  if (!has_equal_polynomials(context, claim)) return {};
  std::vector<Edit> edits;
  if (point.calc == nullptr) {
    edits = place_step(context, request.layout, point, {"algebra", false, {}, true});
  } else if (const std::optional<std::string> right = StepWriter(context.scope(), point.goal).term(claim.right)) {
    edits = place_line(context, request.layout, point, {claim.relation->name, *right, "algebra"}, true);
  }
  return if_closing(context, std::move(edits));
}

std::vector<Edit> replacing_by_algebra(const ActionRequest& request, const Claim& claim, Span step) {
  if (!has_equal_polynomials(request.context, claim)) return {};
  return if_closing(request.context, request.layout.replace(step, "algebra"));
}

std::vector<Edit> justifying_by_algebra(const ActionRequest& request, const check::LineRecord& line, Span hints) {
  if (!has_equal_polynomials(request.context, line.claim)) return {};
  const std::vector<Edit> edits = request.layout.replace(hints, hints.empty() ? "   by algebra" : "by algebra");
  return try_edits(request.context, edits, kRequestSteps).changed_line_holds() ? edits : std::vector<Edit>();
}

}  // namespace modulo::ide
