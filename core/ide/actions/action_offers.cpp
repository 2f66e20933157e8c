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
std::vector<Focus> foci_of(ItemContext& site, const InsertionPoint& spot, const WrittenTerm& selected) {
  const Substitution values = locals_for(plug(selected.context, selected.term), *site.record()->start);
  const Term term = substitute(selected.term, values);
  const Term context = substitute(selected.context, values);
  if (!term.is_ground()) return {};
  const Claim& claim = spot.goal.claim;
  std::vector<tactics::Side> sides{tactics::Side::left};
  if (spot.calc == nullptr) {
    const auto& statements = site.tree().statements;
    const auto ends_in_it = [&](const auto& statement) { return statement.conclusion.right == selected.root; };
    sides.insert(std::any_of(statements.begin(), statements.end(), ends_in_it) ? sides.begin() : sides.end(),
                 tactics::Side::right);
  }
  for (const tactics::Side side : sides) {
    if (context.sort() == claim.left.sort() &&
        site.matcher().equal(plug(context, term), side_of(claim, side), position_of(claim, side))) {
      return {{side, context, term}};
    }
  }
  std::vector<Focus> foci;
  for (const tactics::Side side : sides) {
    for (Focus& focus : locate(site.matcher(), claim, side, term, kMostOccurrences)) foci.push_back(std::move(focus));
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

// Nothing if it would only write again what follows the spot.
std::optional<Action> closing_action(const ItemContext& site, const InsertionPoint& spot, const std::string& title,
                                     std::vector<Edit> edits) {
  if (!spot.sequel) return Action{.title = title + " (closes the goal)", .edits = std::move(edits), .closes = true};
  const Span part = hull(site.absolute(*spot.sequel), edits);
  const auto without_spaces = [&](const std::vector<Edit>& made) {
    std::string text = edited_text(site.item().snapshot().text(), part, made);
    std::erase_if(text, [](char byte) { return byte == ' ' || byte == '\t' || byte == '\r' || byte == '\n'; });
    return text;
  };
  if (without_spaces(edits) == without_spaces({})) return std::nullopt;
  return Action{
      .title = title + " (closes the goal, in place of what follows)", .edits = std::move(edits), .closes = true};
}

class OfferWriter {
 public:
  OfferWriter(const ActionRequest& request, const InsertionPoint& spot)
      : site_(request.site), layout_(request.layout), spot_(spot) {}

  std::vector<Action> best(const OfferQuery& query) {
    const std::vector<FactPtr> facts = usable_facts(spot_.goal, site_.scope().facts());
    std::vector<Offer> ranked = find_offers(site_.matcher(), spot_.goal, facts, query).ranked;
    if (spot_.calc != nullptr)
      std::erase_if(ranked, [](const Offer& offer) { return !offer.application.is_complete(); });

    std::vector<std::pair<std::size_t, Action>> written;
    for (const std::size_t index : admission_order(ranked)) {
      const Offer& offer = ranked[index];
      std::optional<Action> action;
      attempt(site_.budget(), kSearchSteps, [&] { action = action_for(offer); });
      if (!action) continue;
      action->is_preferred = written.empty() && offer.finishes() && !spot_.sequel;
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
             result_text(site_, written.result.left, written.application, written.backwards);
    }
    if (offer.kind == Offer::Kind::apply) return "Apply " + name + conditions_text(site_, written.application);
    return "Rewrite with " + directed_name(name, written.backwards) + ": " +
           result_text(site_, written.result, written.application, written.backwards);
  }

  std::optional<Action> action_for(const Offer& offer) {
    std::optional<WrittenOffer> written = write_offer(site_, layout_, spot_, offer);
    if (!written) return std::nullopt;
    const std::string title = title_of(offer, *written);
    if (offer.finishes()) return closing_action(site_, spot_, title, std::move(written->edits));
    return Action{.title = title, .edits = std::move(written->edits)};
  }

  ItemContext& site_;
  const Layout& layout_;
  const InsertionPoint& spot_;
};

// It goes first, unless one fact closes the goal, which says more to a reader.
void add_congruence(const ActionRequest& request, const InsertionPoint& spot, std::vector<Action>& actions) {
  if (spot.calc != nullptr || spot.goal.hypotheses.empty()) return;
  if (!actions.empty() && actions.front().closes) return;
  ItemContext& site = request.site;
  bool closes = false;
  attempt(site.budget(), kCongruenceSteps, [&] {
    closes = !tactics::is_trivial(site.matcher(), spot.goal.claim) &&
             tactics::follows_by_congruence(site.matcher(), spot.goal);
  });
  if (!closes) return;
  const NewStep step{"congruence", false, {}, true};
  std::optional<Action> action =
      closing_action(site, spot, "Use congruence", place_step(site, request.layout, spot, step));
  if (!action) return;
  action->is_preferred = !spot.sequel;
  actions.insert(actions.begin(), std::move(*action));
}

// Nothing if a term is selected that the goal does not hold.
std::vector<Action> offers_at(const ActionRequest& request, const InsertionPoint& spot,
                              const std::optional<WrittenTerm>& selected) {
  OfferQuery query{.from_left = spot.calc != nullptr, .enough = kEnoughOffersToRank};
  if (selected) {
    attempt(request.site.budget(), kSearchSteps, [&] { query.within = foci_of(request.site, spot, *selected); });
    if (query.within.empty()) return {};
  }
  std::vector<Action> actions = OfferWriter(request, spot).best(query);
  if (!selected) add_congruence(request, spot, actions);
  return actions;
}

// The error that says that the goal is open, or that the `by` fails. Without a `qed` there may be none.
const check::Diagnostic* complaint(const ActionRequest& request) {
  const bool has_by = request.site.fact_syntax()->hints.has_value();
  for (const check::Diagnostic& diagnostic : request.diagnostics) {
    if (diagnostic.code == (has_by ? check::Code::not_equal : check::Code::open_goal)) return &diagnostic;
  }
  return nullptr;
}

bool is_fault_in_reach(const ActionRequest& request, const check::Diagnostic& diagnostic) {
  return diagnostic.severity != check::Severity::hint && request.reaches(diagnostic.span);
}

// The error or warning whose text the action replaces. A `reflexivity` that fails stays, as its goal is worked on.
const check::Diagnostic* fault_mended(const ActionRequest& request, const InsertionPoint& spot, const Action& action) {
  const bool is_open = spot.stopgap != nullptr && spot.stopgap->is<syntax::ReflexivityStep>();
  const auto found = std::ranges::find_if(request.diagnostics, [&](const check::Diagnostic& diagnostic) {
    const auto replaces = [&](const Edit& edit) { return edit.span.contains(request.site.absolute(diagnostic.span)); };
    return is_fault_in_reach(request, diagnostic) &&
           ((is_open && spot.stopgap->span.contains(diagnostic.span)) || std::ranges::any_of(action.edits, replaces));
  });
  return found != request.diagnostics.end() ? &*found : nullptr;
}

// Whether one of the first `count` actions gives the same text.
bool repeats_repair(const ActionRequest& request, std::size_t count, const Action& action) {
  const check::Item& item = request.site.item();
  return std::ranges::any_of(std::span(request.actions).first(count), [&](const Action& repair) {
    if (!repair.fixes || repair.fixes != action.fixes) return false;
    const Span part = hull(hull(*repair.fixes, repair.edits), action.edits);
    return edited_text(item.snapshot().text(), part, repair.edits) ==
           edited_text(item.snapshot().text(), part, action.edits);
  });
}

void add_hypothesis_rewrites(ActionRequest& request, const InsertionPoint& spot,
                             const std::optional<WrittenTerm>& selected) {
  Term target;
  if (selected) {
    target = substitute(selected->term, locals_for(selected->term, *request.site.record()->start));
    if (!target.is_ground()) return;
  }
  for (Action& action : hypothesis_rewrites(request, spot, target)) request.actions.push_back(std::move(action));
}

}  // namespace

void add_offers(ActionRequest& request) {
  ItemContext& site = request.site;
  if (site.record() == nullptr) return;
  const syntax::Proof* proof = site.proof_syntax();
  const std::optional<WrittenTerm> selected =
      request.selection.empty() ? std::nullopt : selected_term(site, request.selection);
  const check::Diagnostic* open = complaint(request);

  const bool is_in_proof =
      proof != nullptr && (request.selection.begin >= proof->keyword.begin ||
                           (request.reaches(proof->keyword) && !request.reaches(site.tree().keyword)));
  const bool is_at_error = open != nullptr && request.reaches(open->span);
  const bool is_narrowed = selected && request.kinds.rewrite;
  const std::optional<InsertionPoint> at_end =
      !is_in_proof || (is_at_error && !is_narrowed) ? open_spot(site, request.layout) : std::nullopt;
  const bool is_fix = at_end && request.kinds.quick_fix && !is_narrowed;
  const bool may_mend = request.kinds.quick_fix && !is_narrowed &&
                        std::ranges::any_of(request.diagnostics, [&](const check::Diagnostic& diagnostic) {
                          return is_fault_in_reach(request, diagnostic);
                        });
  if (!is_fix && !may_mend && !request.kinds.rewrite) return;

  std::vector<InsertionPoint> spots;
  if (at_end) {
    spots.push_back(*at_end);
  } else if (is_in_proof) {
    spots = spots_near(site, request.layout, request.selection.begin);
  }
  const std::size_t earlier = request.actions.size();
  for (InsertionPoint& spot : spots) {
    spot.sequel = sequel_of(site, spot);
    std::vector<Action> actions = offers_at(request, spot, selected);
    const bool has_offers = !actions.empty();
    const bool is_closed = has_offers && actions.front().closes;
    for (Action& action : actions) {
      const check::Diagnostic* answered = is_fix ? open : may_mend ? fault_mended(request, spot, action) : nullptr;
      if (answered != nullptr) action.fixes = site.absolute(answered->span);
      action.kind = is_fix || answered != nullptr ? Action::Kind::quick_fix : Action::Kind::rewrite;
      const bool is_wanted = action.kind == Action::Kind::quick_fix || request.kinds.rewrite;
      if (is_wanted && !repeats_repair(request, earlier, action)) request.actions.push_back(std::move(action));
    }
    if (request.kinds.rewrite && spot.calc == nullptr && !is_closed) add_hypothesis_rewrites(request, spot, selected);
    if (has_offers || request.actions.size() > earlier) return;
  }
}

}  // namespace modulo::ide
