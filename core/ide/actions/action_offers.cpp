// Turns the best offers for the goal at the selection into edits.
#include <algorithm>
#include <span>

#include "ide/actions/action_list.hpp"
#include "ide/actions/titles.hpp"
#include "ide/context/bounded.hpp"
#include "ide/context/insertion_point.hpp"
#include "ide/context/written_term.hpp"
#include "ide/offers/offers.hpp"
#include "ide/offers/step_text.hpp"
#include "ide/offers/written_offer.hpp"
#include "tactics/congruence/congruence.hpp"
#include "tactics/premises.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostOffers = 24;
// So that one fact with many results leaves room for the others. Its further results fill whatever room is left.
constexpr std::size_t kFairShare = 4;
constexpr std::size_t kMostOffersTried = 2 * kMostOffers;
constexpr std::size_t kEnoughOffersToRank = 6 * kMostOffers;
constexpr std::size_t kMostOccurrences = 8;
constexpr std::uint64_t kCongruenceSteps = 200'000;

// A term of the theorem's statement has variables where the goal has constants.
Substitution locals_for(const Term& term, const tactics::Goal& start) {
  Substitution values;
  for (const Term& variable : variables_of(term)) {
    const auto local = std::find_if(start.locals.begin(), start.locals.end(),
                                    [&](const Term& known) { return known.symbol()->name == variable.symbol()->name; });
    if (local != start.locals.end()) values.bind(variable, *local);
  }
  return values;
}

// Where the goal holds the selected term: just there if a side of the goal is what was selected from.
std::vector<Focus> foci_of(ItemContext& context, const InsertionPoint& point, const WrittenTerm& selected) {
  const Substitution values = locals_for(plug(selected.context, selected.term), *context.record()->start);
  const Term term = substitute(selected.term, values);
  const Term around = substitute(selected.context, values);
  if (!term.is_ground()) return {};
  const Claim& claim = point.goal.claim;
  std::vector<tactics::Side> sides{tactics::Side::left};
  if (point.calc == nullptr) {
    const auto& statements = context.tree().statements;
    const auto ends_in_it = [&](const auto& statement) { return statement.conclusion.right == selected.root; };
    sides.insert(std::any_of(statements.begin(), statements.end(), ends_in_it) ? sides.begin() : sides.end(),
                 tactics::Side::right);
  }
  for (const tactics::Side side : sides) {
    if (around.sort() == claim.left.sort() &&
        context.matcher().equal(plug(around, term), side_of(claim, side), position_of(claim, side))) {
      return {{side, around, term}};
    }
  }
  std::vector<Focus> foci;
  for (const tactics::Side side : sides) {
    for (Focus& focus : locate(context.matcher(), claim, side, term, kMostOccurrences))
      foci.push_back(std::move(focus));
  }
  return foci;
}

// The order in which offers get one of the places in the list.
std::vector<std::size_t> admission_order(const std::vector<Offer>& ranked) {
  std::vector<std::size_t> order;
  std::vector<std::size_t> surplus;
  for (std::size_t i = 0; i < ranked.size() && order.size() < kMostOffersTried; ++i) {
    const auto same_fact = [&](std::size_t other) { return ranked[other].fact() == ranked[i].fact(); };
    const auto taken = static_cast<std::size_t>(std::count_if(order.begin(), order.end(), same_fact));
    (taken < kFairShare ? order : surplus).push_back(i);
  }
  order.insert(order.end(), surplus.begin(), surplus.end());
  order.resize(std::min(order.size(), kMostOffersTried));
  return order;
}

class OfferWriter {
 public:
  OfferWriter(const ActionRequest& request, const InsertionPoint& point)
      : context_(request.context), layout_(request.layout), point_(point) {}

  std::vector<Action> best(const OfferQuery& query) {
    const std::vector<FactPtr> facts = usable_facts(point_.goal, context_.scope().facts());
    std::vector<Offer> ranked = find_offers(context_.matcher(), point_.goal, facts, query).ranked;
    if (point_.calc != nullptr)
      std::erase_if(ranked, [](const Offer& offer) { return !offer.application.is_complete(); });

    std::vector<std::pair<std::size_t, Action>> written;
    for (const std::size_t index : admission_order(ranked)) {
      const Offer& offer = ranked[index];
      std::optional<Action> action;
      attempt(context_.budget(), kSearchSteps, [&] { action = action_for(offer); });
      if (!action) continue;
      action->is_preferred = written.empty() && offer.finishes() && !point_.sequel;
      written.emplace_back(index, std::move(*action));
      if (written.size() == kMostOffers) break;
    }
    std::sort(written.begin(), written.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<Action> actions;
    for (auto& [index, action] : written) actions.push_back(std::move(action));
    return actions;
  }

 private:
  [[nodiscard]] std::string title_of(const Offer& offer, const WrittenOffer& written) const {
    const std::string& name = offer.fact()->name;
    if (written.line_relation != nullptr) {
      return "Continue with " + name + ": " + written.line_relation->name + " " +
             result_text(context_, written.result.left, written.application, written.backwards);
    }
    if (offer.kind == Offer::Kind::apply) return "Apply " + name + conditions_text(context_, written.application);
    return "Rewrite with " + directed_name(name, written.backwards) + ": " +
           result_text(context_, written.result, written.application, written.backwards);
  }

  std::optional<Action> action_for(const Offer& offer) {
    std::optional<WrittenOffer> written = write_offer(context_, layout_, point_, offer);
    if (!written) return std::nullopt;
    const std::string title = title_of(offer, *written);
    if (offer.finishes()) return closing_action(context_, point_, title, std::move(written->edits));
    return Action{.title = title, .edits = std::move(written->edits)};
  }

  ItemContext& context_;
  const Layout& layout_;
  const InsertionPoint& point_;
};

// It goes first, unless one fact closes the goal, which says more to a reader.
void add_congruence(const ActionRequest& request, const InsertionPoint& point, std::vector<Action>& actions) {
  if (point.calc != nullptr || point.goal.hypotheses.empty()) return;
  if (!actions.empty() && actions.front().closes) return;
  ItemContext& context = request.context;
  bool closes = false;
  attempt(context.budget(), kCongruenceSteps, [&] {
    closes = !tactics::is_trivial(context.matcher(), point.goal.claim) &&
             tactics::follows_by_congruence(context.matcher(), point.goal);
  });
  if (!closes) return;
  const NewStep step{"congruence", false, {}, true};
  std::optional<Action> action =
      closing_action(context, point, "Use congruence", place_step(context, request.layout, point, step));
  if (!action) return;
  action->is_preferred = !point.sequel;
  actions.insert(actions.begin(), std::move(*action));
}

// It comes after the facts that close the goal.
void add_algebra(const ActionRequest& request, const InsertionPoint& point, std::vector<Action>& actions) {
  std::vector<Edit> edits = closing_by_algebra(request, point);
  if (edits.empty()) return;
  std::optional<Action> action = closing_action(request.context, point, "Use algebra", std::move(edits));
  if (!action) return;
  const auto place = std::ranges::find(actions, false, &Action::closes);
  action->is_preferred = place == actions.begin() && !point.sequel;
  actions.insert(place, std::move(*action));
}

// Nothing if a term is selected that the goal does not hold.
std::vector<Action> offers_at(const ActionRequest& request, const InsertionPoint& point,
                              const std::optional<WrittenTerm>& selected) {
  OfferQuery query{.from_left = point.calc != nullptr, .enough = kEnoughOffersToRank, .drops_repeating_copies = true};
  if (selected) {
    attempt(request.context.budget(), kSearchSteps, [&] { query.within = foci_of(request.context, point, *selected); });
    if (query.within.empty()) return {};
  }
  std::vector<Action> actions = OfferWriter(request, point).best(query);
  if (!selected) add_algebra(request, point, actions);
  if (!selected) add_congruence(request, point, actions);
  add_program_steps(request, point, selected ? query.within.front().term : Term(), actions);
  return actions;
}

// The error that says that the goal is open, or that the `by` fails. Without a `qed` there may be none.
const check::Diagnostic* complaint(const ActionRequest& request) {
  const Block& block = request.context.block();
  const check::Code code = block.hints != nullptr ? check::Code::not_equal : check::Code::open_goal;
  for (const check::Diagnostic& diagnostic : request.diagnostics) {
    const Offset place = diagnostic.span.begin;
    const bool is_own = block.written_case == nullptr
                            ? request.context.step_at(place) == nullptr
                            : (block.hints != nullptr ? block.written_case->span : block.head).contains(place);
    if (diagnostic.code == code && is_own) return &diagnostic;
  }
  return nullptr;
}

bool is_fault_in_reach(const ActionRequest& request, const check::Diagnostic& diagnostic) {
  return diagnostic.severity != check::Severity::hint && request.reaches(diagnostic.span);
}

// The error or warning whose text the action replaces. A `reflexivity` that fails stays, as its goal is worked on.
const check::Diagnostic* fault_mended(const ActionRequest& request, const InsertionPoint& point, const Action& action) {
  const bool is_open = point.stopgap != nullptr && point.stopgap->is<syntax::ReflexivityStep>();
  const auto found = std::ranges::find_if(request.diagnostics, [&](const check::Diagnostic& diagnostic) {
    const auto replaces = [&](const Edit& edit) {
      return edit.span.contains(request.context.absolute(diagnostic.span));
    };
    return is_fault_in_reach(request, diagnostic) &&
           ((is_open && point.stopgap->span.contains(diagnostic.span)) || std::ranges::any_of(action.edits, replaces));
  });
  return found != request.diagnostics.end() ? &*found : nullptr;
}

// Whether one of the first `count` actions gives the same text.
bool repeats_repair(const ActionRequest& request, std::size_t count, const Action& action) {
  const check::Item& item = request.context.item();
  return std::ranges::any_of(std::span(request.actions).first(count), [&](const Action& repair) {
    if (!repair.fixes || repair.fixes != action.fixes) return false;
    const Span part = hull(hull(*repair.fixes, repair.edits), action.edits);
    return edited_text(item.snapshot().text(), part, repair.edits) ==
           edited_text(item.snapshot().text(), part, action.edits);
  });
}

void add_hypothesis_rewrites(ActionRequest& request, const InsertionPoint& point,
                             const std::optional<WrittenTerm>& selected) {
  Term target;
  if (selected) {
    target = substitute(selected->term, locals_for(selected->term, *request.context.record()->start));
    if (!target.is_ground()) return;
  }
  for (Action& action : hypothesis_rewrites(request, point, target)) request.actions.push_back(std::move(action));
}

// A case has its error on its first line, but the next step is looked for where it goes.
bool is_at_open_end(const ActionRequest& request) {
  const Block& block = request.context.block();
  if (block.written_case == nullptr || !block.record->open_goal) return false;
  const Offset end = end_of_steps(block, block.steps.size());
  return request.selection.begin >= end || request.reaches({end, end});
}

void add_offers(ActionRequest& request) {
  ItemContext& context = request.context;
  const syntax::Proof* proof = context.proof_syntax();
  const std::optional<WrittenTerm> selected =
      request.selection.empty() ? std::nullopt : selected_term(context, request.selection);
  const check::Diagnostic* open = complaint(request);

  const bool is_in_proof =
      proof != nullptr && (request.selection.begin >= proof->keyword.begin ||
                           (request.reaches(proof->keyword) && !request.reaches(context.tree().keyword)));
  const bool is_at_error = open != nullptr && request.reaches(open->span);
  const bool is_narrowed = selected && request.kinds.rewrite;
  const std::optional<InsertionPoint> at_end =
      !is_in_proof || ((is_at_error || is_at_open_end(request)) && !is_narrowed) ? open_point(context, request.layout)
                                                                                 : std::nullopt;
  const bool is_fix = at_end && request.kinds.quick_fix && !is_narrowed;
  const bool may_mend = request.kinds.quick_fix && !is_narrowed &&
                        std::ranges::any_of(request.diagnostics, [&](const check::Diagnostic& diagnostic) {
                          return is_fault_in_reach(request, diagnostic);
                        });
  if (!is_fix && !may_mend && !request.kinds.rewrite) return;

  std::vector<InsertionPoint> points;
  if (at_end) {
    points.push_back(*at_end);
  } else if (is_in_proof) {
    points = points_near(context, request.layout, request.selection.begin);
  }
  const std::size_t earlier = request.actions.size();
  for (InsertionPoint& point : points) {
    point.sequel = sequel_of(context, point);
    std::vector<Action> actions = offers_at(request, point, selected);
    const bool has_offers = !actions.empty();
    const bool is_closed = has_offers && actions.front().closes;
    for (Action& action : actions) {
      const check::Diagnostic* answered = is_fix ? open : may_mend ? fault_mended(request, point, action) : nullptr;
      if (answered != nullptr) action.fixes = context.absolute(answered->span);
      action.kind = is_fix || answered != nullptr ? Action::Kind::quick_fix : Action::Kind::rewrite;
      const bool is_wanted = action.kind == Action::Kind::quick_fix || request.kinds.rewrite;
      if (is_wanted && !repeats_repair(request, earlier, action)) request.actions.push_back(std::move(action));
    }
    if (request.kinds.rewrite && point.calc == nullptr && !is_closed) add_hypothesis_rewrites(request, point, selected);
    if (has_offers || request.actions.size() > earlier) return;
  }
}

}  // namespace

std::optional<Action> closing_action(const ItemContext& context, const InsertionPoint& point, const std::string& title,
                                     std::vector<Edit> edits) {
  if (!point.sequel) return Action{.title = title + " (closes the goal)", .edits = std::move(edits), .closes = true};
  const Span part = hull(context.absolute(*point.sequel), edits);
  const auto without_spaces = [&](const std::vector<Edit>& made) {
    std::string text = edited_text(context.item().snapshot().text(), part, made);
    std::erase_if(text, [](char byte) { return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n'; });
    return text;
  };
  if (without_spaces(edits) == without_spaces({})) return std::nullopt;
  return Action{
      .title = title + " (closes the goal, in place of what follows)", .edits = std::move(edits), .closes = true};
}

const ActionSource kOffers{[](const ActionRequest& request) { return request.context.record() != nullptr; },
                           add_offers};

}  // namespace modulo::ide
