// Turns the best offers for the goal at the selection into edits.
#include <algorithm>

#include "ide/actions/action_list.hpp"
#include "ide/actions/titles.hpp"
#include "ide/bounded.hpp"
#include "ide/offers/offers.hpp"
#include "ide/offers/step_text.hpp"
#include "ide/offers/written_offer.hpp"
#include "ide/spot.hpp"
#include "ide/written_term.hpp"
#include "prove/congruence/congruence.hpp"
#include "prove/premises.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostOffers = 24;
// So that one fact with many results leaves room for the others. Its further results fill whatever room is left.
constexpr std::size_t kFairShare = 4;
constexpr std::size_t kMostOffersTried = 2 * kMostOffers;
constexpr std::size_t kMostOccurrences = 8;
constexpr std::uint64_t kCongruenceSteps = 200'000;

// A term of the theorem's statement has variables where the goal has constants.
Substitution locals_for(const Term& term, const prove::Goal& start) {
  Substitution values;
  for (const Term& variable : variables_of(term)) {
    const auto local = std::find_if(start.locals.begin(), start.locals.end(),
                                    [&](const Term& known) { return known.symbol()->name == variable.symbol()->name; });
    if (local != start.locals.end()) values.bind(variable, *local);
  }
  return values;
}

// Where the goal holds the selected term: just there if a side of the goal is what was selected from.
std::vector<Focus> foci_of(Site& site, const Spot& spot, const WrittenTerm& selected) {
  const Substitution values = locals_for(plug(selected.context, selected.term), *site.record()->start);
  const Term term = substitute(selected.term, values);
  const Term context = substitute(selected.context, values);
  if (!term.is_ground()) return {};
  const Claim& claim = spot.goal.claim;
  std::vector<prove::Side> sides{prove::Side::left};
  if (spot.calc == nullptr) {
    const auto& statements = site.tree().statements;
    const auto ends_in_it = [&](const auto& statement) { return statement.conclusion.right == selected.root; };
    sides.insert(std::any_of(statements.begin(), statements.end(), ends_in_it) ? sides.begin() : sides.end(),
                 prove::Side::right);
  }
  for (const prove::Side side : sides) {
    if (context.sort() == claim.left.sort() &&
        site.matcher().equal(plug(context, term), side_of(claim, side), position_of(claim, side))) {
      return {{side, context, term}};
    }
  }
  std::vector<Focus> foci;
  for (const prove::Side side : sides) {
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

class OfferWriter {
 public:
  OfferWriter(const ActionRequest& request, const Spot& spot)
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
      action->is_preferred = written.empty() && offer.finishes();
      written.emplace_back(index, std::move(*action));
      if (written.size() == kMostOffers) break;
    }
    std::sort(written.begin(), written.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
    std::vector<Action> actions;
    for (auto& [index, action] : written) actions.push_back(std::move(action));
    return actions;
  }

 private:
  static std::string ending(const Offer& offer) { return offer.finishes() ? " (closes the goal)" : ""; }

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
    return Action{.title = title_of(offer, *written) + ending(offer), .edits = std::move(written->edits)};
  }

  Site& site_;
  const Layout& layout_;
  const Spot& spot_;
};

// It goes first, unless one fact closes the goal, which says more to a reader.
void add_congruence(const ActionRequest& request, const Spot& spot, std::vector<Action>& actions) {
  if (spot.calc != nullptr || spot.goal.hypotheses.empty()) return;
  if (!actions.empty() && actions.front().is_preferred) return;
  Site& site = request.site;
  bool closes = false;
  attempt(site.budget(), kCongruenceSteps, [&] {
    closes =
        !prove::is_trivial(site.matcher(), spot.goal.claim) && prove::follows_by_congruence(site.matcher(), spot.goal);
  });
  if (!closes) return;
  actions.insert(actions.begin(), {.title = "Use congruence (closes the goal)",
                                   .edits = insert_step(site, request.layout, spot, "congruence"),
                                   .is_preferred = true});
}

// Nothing if a term is selected that the goal does not hold.
std::vector<Action> offers_at(const ActionRequest& request, const Spot& spot,
                              const std::optional<WrittenTerm>& selected) {
  OfferQuery query{.from_left = spot.calc != nullptr};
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

}  // namespace

void add_offers(ActionRequest& request) {
  Site& site = request.site;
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
  const std::optional<Spot> at_end =
      !is_in_proof || (is_at_error && !is_narrowed) ? open_spot(site, request.layout) : std::nullopt;
  const bool is_fix = at_end && request.kinds.quick_fix && !is_narrowed;
  if (!is_fix && !request.kinds.rewrite) return;

  std::vector<Spot> spots;
  if (at_end) {
    spots.push_back(*at_end);
  } else if (is_in_proof) {
    spots = spots_near(site, request.layout, request.selection.begin);
  }
  for (const Spot& spot : spots) {
    std::vector<Action> actions = offers_at(request, spot, selected);
    for (Action& action : actions) {
      action.kind = is_fix ? Action::Kind::quick_fix : Action::Kind::rewrite;
      if (is_fix && open != nullptr) action.fixes = site.absolute(open->span);
      request.actions.push_back(std::move(action));
    }
    if (!actions.empty()) return;
  }
}

}  // namespace modulo::ide
