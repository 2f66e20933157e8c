// Offers to rewrite in a hypothesis.
#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>

#include "ide/actions/action_list.hpp"
#include "ide/actions/titles.hpp"
#include "ide/context/bounded.hpp"
#include "ide/offers/offers.hpp"
#include "ide/offers/step_text.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostHypothesesSearched = 4;
constexpr std::size_t kMostRewritesOfHypothesis = 4;
constexpr std::size_t kMostSelectedPlaces = 4;

std::uint64_t claim_size(const Claim& claim) {
  return std::uint64_t{claim.left.size()} + claim.right.size();
}

// The sides of a hypothesis stand where those of a goal do, but the other way round.
Claim swapped(const Claim& claim) {
  return {claim.right, claim.relation, claim.left};
}

std::optional<Action> action_in(const ActionRequest& request, const InsertionPoint& point, const FactPtr& hypothesis,
                                const Offer& offer) {
  ItemContext& context = request.context;
  const StepWriter writer(context.scope(), point.goal);
  const tactics::Side side = offer.side == tactics::Side::left ? tactics::Side::right : tactics::Side::left;
  const auto pinned =
      writer.pin(context.matcher(), {.use = writer.named_use(offer.fact(), offer.backwards), .hypothesis = hypothesis},
                 {side, offer.application, swapped(offer.result)});
  if (!pinned) return std::nullopt;
  const tactics::Candidate& taken = pinned->candidate;
  return Action{.kind = Action::Kind::rewrite,
                .title = "Rewrite in " + hypothesis->name + " with " +
                         directed_name(offer.fact()->name, offer.backwards) + ": " +
                         result_text(context, taken.result, taken.application, offer.backwards),
                .edits = insert_step(context, request.layout, point, writer.rewrite(*pinned))};
}

// The shortest results first.
std::vector<Offer> offers_in(ItemContext& context, const tactics::Goal& goal, const FactPtr& hypothesis,
                             std::vector<FactPtr> facts, const Term& selected) {
  tactics::Goal turned = goal;
  OfferQuery query;
  const bool is_studied = attempt(context.budget(), kSearchSteps, [&] {
    turned.claim = normal_claim(context.matcher(), swapped(hypothesis->statement.conclusion));
    if (!selected) return;
    for (const tactics::Side side : {tactics::Side::right, tactics::Side::left}) {
      for (Focus& focus : locate(context.matcher(), turned.claim, side, selected, kMostSelectedPlaces))
        query.within.push_back(std::move(focus));
    }
  });
  if (!is_studied || (selected && query.within.empty())) return {};
  std::erase(facts, hypothesis);
  std::vector<Offer> offers = find_offers(context.matcher(), turned, facts, query).ranked;
  // A hypothesis whose sides have become equal says nothing any more.
  std::erase_if(offers, [&](const Offer& offer) {
    return offer.closes || offer.kind != Offer::Kind::rewrite ||
           (!selected && (!offer.application.is_complete() || claim_size(offer.result) >= claim_size(turned.claim)));
  });
  std::ranges::stable_sort(offers, {}, [](const Offer& offer) { return claim_size(offer.result); });
  offers.resize(std::min(offers.size(), kMostRewritesOfHypothesis));
  return offers;
}

}  // namespace

std::vector<Action> hypothesis_rewrites(const ActionRequest& request, const InsertionPoint& point,
                                        const Term& selected) {
  if (point.goal.hypotheses.empty()) return {};
  ItemContext& context = request.context;
  const std::vector<FactPtr> facts = usable_facts(point.goal, context.scope().facts());
  std::vector<Action> actions;
  std::size_t searched = 0;
  for (const FactPtr& hypothesis : usable_facts(point.goal, {})) {
    if (!hypothesis->statement.is_claim()) continue;
    if (searched++ == kMostHypothesesSearched) break;
    for (const Offer& offer : offers_in(context, point.goal, hypothesis, facts, selected)) {
      attempt(context.budget(), kSearchSteps, [&] {
        if (auto action = action_in(request, point, hypothesis, offer)) actions.push_back(std::move(*action));
      });
    }
  }
  return actions;
}

}  // namespace modulo::ide
