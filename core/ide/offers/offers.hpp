// The steps worth taking on a goal, best first. There is no text here: `pin.hpp` finds the options that name an offer.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <span>
#include <vector>

#include "ide/offers/focus.hpp"
#include "tactics/premises.hpp"

namespace modulo::ide {

struct Offer {
  enum class Kind : std::uint8_t { rewrite, apply };

  Kind kind = Kind::rewrite;
  tactics::Application application;  // the fact, the substitution and the premises; every variable is bound
  bool backwards = false;
  tactics::Side side = tactics::Side::left;
  Term redex;
  Claim result;              // in normal form; for `apply`, the goal itself
  bool closes = false;       // this goal; premises may remain
  std::size_t distance = 0;  // the size of what still differs between the sides

  [[nodiscard]] const FactPtr& fact() const { return application.fact; }
  [[nodiscard]] bool finishes() const { return closes && application.is_complete(); }
};

struct OfferQuery {
  std::vector<Focus> within;  // if empty, the whole goal
  // As for the next line of a calc: of the right side's offers, only those that close the goal are wanted.
  bool from_left = false;
  // For each side and direction of a fact. By default the facts that may apply share a fixed number.
  std::size_t instances_per_fact = 0;
  // With this many offers in hand, facts that have nothing to do with where the sides differ are cut short.
  std::size_t enough = SIZE_MAX;
  bool drops_repeating_copies = false;  // whose result a better offer has too
  // Also searched when a fact has too many instances in the whole goal.
  std::vector<Focus> favoured;
  // If set, other offers are dropped, and do not count among a fact's instances.
  std::function<bool(const Offer&)> admits;
};

struct Offers {
  // One for each distinct result of each fact: those that close the goal, then by distance.
  std::vector<Offer> ranked;
  std::vector<FactPtr> cut_short;  // facts that may have more results
};

// The goal's hypotheses, newest first, and then `facts`, without any whose name is hidden, and without the copies at
// sorts that the goal does not mention.
std::vector<FactPtr> usable_facts(const tactics::Goal& goal, std::span<const FactPtr> facts);

// `facts` is a list from `usable_facts`, or part of one; its order breaks ties. The matcher's budget should be a
// `request_budget`. Left out as noise are bare variables as patterns, results that change nothing, and units that the
// goal does not show, unless they close it.
Offers find_offers(match::Matcher& matcher, const tactics::Goal& goal, std::span<const FactPtr> facts,
                   const OfferQuery& query = {});

// The facts that prove `line` as its only hint, in the order given.
std::vector<FactPtr> justifications(match::Matcher& matcher, const tactics::Goal& goal, const Claim& line,
                                    std::span<const FactPtr> facts, std::size_t limit);

}  // namespace modulo::ide
