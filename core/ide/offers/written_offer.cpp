#include "ide/offers/written_offer.hpp"

#include <utility>

#include "ide/offers/step_text.hpp"
#include "tactics/calc/calc_line_search.hpp"

namespace modulo::ide {
namespace {

std::optional<WrittenOffer> offer_as_step(ItemContext& site, const Layout& layout, const InsertionPoint& spot,
                                          const Offer& offer) {
  WrittenOffer written{"apply " + offer.fact()->name, {}, offer.application, offer.result, offer.backwards};
  if (offer.kind == Offer::Kind::rewrite) {
    const StepWriter writer(site.scope(), spot.goal);
    const auto pinned = writer.pin(site.matcher(), {{offer.fact(), {}, offer.backwards}},
                                   {offer.side, offer.application, offer.result});
    if (!pinned) return std::nullopt;
    written.step = writer.rewrite(*pinned);
    written.application = pinned->candidate.application;
    written.result = pinned->candidate.result;
  }
  const bool is_rewrite = offer.kind == Offer::Kind::rewrite;
  written.edits = place_step(site, layout, spot, {written.step, is_rewrite, offer.fact(), offer.finishes()});
  return written;
}

// A line states its result, so its hint needs no pin. It takes the strongest relation for which it holds.
std::optional<WrittenOffer> offer_as_line(ItemContext& site, const Layout& layout, const InsertionPoint& spot,
                                          const Offer& offer) {
  const Claim& claim = spot.goal.claim;
  const Term next = offer.closes ? claim.right : offer.result.left;
  const std::optional<std::string> text = StepWriter(site.scope(), spot.goal).term(next);
  if (!text) return std::nullopt;
  const tactics::Use hint{offer.fact()};
  const std::string& name = offer.fact()->name;
  const Relation* tried = nullptr;
  for (const Relation* relation : {equality(), claim.relation->over, claim.relation}) {
    if (relation == nullptr || relation == std::exchange(tried, relation)) continue;
    if (!tactics::find_links(site.matcher(), spot.goal, {claim.left, relation, next}, std::span(&hint, 1))) continue;
    return WrittenOffer{relation->name + " " + *text + " by " + name,
                        place_line(site, layout, spot, {relation->name, *text, name}, offer.closes),
                        offer.application,
                        {next, claim.relation, claim.right},
                        offer.backwards != (offer.side == tactics::Side::right),
                        relation};
  }
  return std::nullopt;
}

}  // namespace

std::optional<WrittenOffer> write_offer(ItemContext& site, const Layout& layout, const InsertionPoint& spot,
                                        const Offer& offer) {
  if (spot.calc == nullptr) return offer_as_step(site, layout, spot, offer);
  return offer.application.is_complete() ? offer_as_line(site, layout, spot, offer) : std::nullopt;
}

}  // namespace modulo::ide
