#include "ide/offers/written_offer.hpp"

#include <utility>

#include "ide/offers/step_text.hpp"
#include "tactics/calc/calc_line_search.hpp"
#include "tactics/strict_orders.hpp"

namespace modulo::ide {
namespace {

std::optional<WrittenOffer> offer_as_step(ItemContext& context, const Layout& layout, const InsertionPoint& point,
                                          const Offer& offer) {
  WrittenOffer written{"apply " + offer.fact()->name, {}, offer.application, offer.result, offer.backwards};
  if (offer.kind == Offer::Kind::rewrite) {
    const StepWriter writer(context.scope(), point.goal);
    const auto pinned = writer.pin(context.matcher(), {writer.named_use(offer.fact(), offer.backwards)},
                                   {offer.side, offer.application, offer.result});
    if (!pinned) return std::nullopt;
    written.step = writer.rewrite(*pinned);
    written.application = pinned->candidate.application;
    written.result = pinned->candidate.result;
  }
  const bool is_rewrite = offer.kind == Offer::Kind::rewrite;
  written.edits = place_step(context, layout, point, {written.step, is_rewrite, offer.fact(), offer.finishes()});
  return written;
}

// A line states its result, so its hint needs no pin. It takes the strongest relation for which it holds.
std::optional<WrittenOffer> offer_as_line(ItemContext& context, const Layout& layout, const InsertionPoint& point,
                                          const Offer& offer) {
  const Claim& claim = point.goal.claim;
  const Term next = offer.closes ? claim.right : offer.result.left;
  const std::optional<std::string> text = StepWriter(context.scope(), point.goal).term(next);
  if (!text) return std::nullopt;
  const tactics::Use hint{offer.fact()};
  const std::string& name = offer.fact()->name;
  for (const Relation* relation : tactics::line_relations(claim.relation)) {
    if (!tactics::find_links(context.matcher(), point.goal, {claim.left, relation, next}, std::span(&hint, 1)))
      continue;
    return WrittenOffer{relation->name + " " + *text + " by " + name,
                        place_line(context, layout, point, {relation->name, *text, name}, offer.closes),
                        offer.application,
                        {next, relation == claim.relation ? relation->non_strict() : claim.relation, claim.right},
                        offer.backwards != (offer.side == tactics::Side::right),
                        relation};
  }
  return std::nullopt;
}

}  // namespace

std::optional<WrittenOffer> write_offer(ItemContext& context, const Layout& layout, const InsertionPoint& point,
                                        const Offer& offer) {
  if (point.calc == nullptr) return offer_as_step(context, layout, point, offer);
  return offer.application.is_complete() ? offer_as_line(context, layout, point, offer) : std::nullopt;
}

}  // namespace modulo::ide
