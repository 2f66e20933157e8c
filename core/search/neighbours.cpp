#include "search/neighbours.hpp"

#include <algorithm>
#include <array>
#include <cstddef>
#include <unordered_set>
#include <utility>

#include "tactics/matching.hpp"
#include "tactics/premises.hpp"
#include "tactics/strict_orders.hpp"
#include "term/function.hpp"

namespace modulo::search {
namespace {

constexpr std::uint64_t kStepsPerWay = 40'000;
constexpr std::uint64_t kStepsPerWayAndNode = 1'000;
// The work around the matcher, which it does not count.
constexpr std::uint64_t kStepsToStartWay = 40;
constexpr std::uint64_t kStepsPerMove = 40;
constexpr std::size_t kMostMovesPerWay = 256;
// How many values are tried for each open variable, by the number of those.
constexpr std::array<std::size_t, 5> kGuessWidths = {0, 16, 6, 3, 2};

void add_ground_subterms(const Term& term, std::vector<Term>& terms) {
  for_each_subterm(term, [&](const Term& part) {
    if (part.is_ground()) terms.push_back(part);
    return true;
  });
}

void drop_repeated_terms(std::vector<Term>& terms) {
  std::unordered_set<Term> seen;
  std::erase_if(terms, [&](const Term& term) { return !seen.insert(term).second; });
}

void order_smallest_first(std::vector<Term>& terms) {
  drop_repeated_terms(terms);
  std::ranges::stable_sort(terms, {}, &Term::size);
}

bool binds_all(const Statement& statement, const Substitution& values) {
  return std::ranges::all_of(statement.variables, [&](const Term& variable) {
    const Term value = values.value_of(variable);
    return value && value.is_ground();
  });
}

}  // namespace

void try_within(Budget& budget, std::uint64_t steps, const std::function<void()>& work) {
  try {
    budget.within(steps, work);
  } catch (const LimitError&) {
    return;  // a size limit: the search goes on elsewhere
  }
}

struct Neighbours::Expansion {
  const Term& term;
  tactics::Side end;
  Position position;
  NeighbourKind kind;
  const Visitor& visitor;
  std::vector<Term> guesses;  // likeliest first
  std::size_t moves_left = 0;
  bool is_stopped = false;
};

Neighbours::Neighbours(match::Matcher& matcher, const tactics::Goal& goal, std::span<const FactPtr> facts)
    : matcher_(matcher), goal_(goal) {
  for (const tactics::Side side : {tactics::Side::left, tactics::Side::right}) {
    const Term& term = side == tactics::Side::left ? goal.claim.left : goal.claim.right;
    add_ground_subterms(matcher.normalise(term, tactics::position_in_goal(goal.claim.relation, side)), goal_terms_);
  }
  for (const FactPtr& fact : facts) {
    const Claim& claim = fact->statement.conclusion;
    for (const bool backwards : {false, true}) {
      match::Rule rule = tactics::rule_of({fact}, backwards);
      const Term pattern = matcher.normalise(rule.from, Position());
      add_ground_subterms(pattern, fact->is_hypothesis ? goal_terms_ : fact_terms_);
      if (!claim.relation->is_reflexive() && claim.relation == goal.claim.relation)
        ways_.push_back({fact, rule, backwards, symbols_in(pattern), true});
      if (tactics::can_rewrite(*fact)) ways_.push_back({fact, std::move(rule), backwards, symbols_in(pattern)});
    }
  }
  order_smallest_first(goal_terms_);
  order_smallest_first(fact_terms_);
}

Neighbours::SymbolBits Neighbours::symbols_in(const Term& term) {
  SymbolBits bits;
  for_each_subterm(term, [&](const Term& part) {
    // A call or a partial application in a pattern may be found in an application.
    const Symbol* symbol = part.symbol()->form == Symbol::Form::curried ? part.symbol()->of : part.symbol();
    if (!part.is_variable() && !is_call(part)) bits.set(symbol->hash % bits.size());
    return true;
  });
  return bits;
}

void Neighbours::visit(const Term& term, tactics::Side end, NeighbourKind kind, bool may_cross,
                       const Visitor& visitor) {
  Expansion expansion{term, end, tactics::position_in_goal(goal_.claim.relation, end), kind, visitor};
  std::vector<Term> parts;
  add_ground_subterms(term, parts);
  matcher_.budget().spend(4 * parts.size() + ways_.size() / 4);
  std::vector<Sort> sorts;
  for (const Term& part : parts) {
    if (std::ranges::count(sorts, part.sort()) == 0) sorts.push_back(part.sort());
  }
  if (kind == NeighbourKind::guess) {
    std::vector<Term>& guesses = expansion.guesses = std::move(parts);
    guesses.insert(guesses.begin(), goal_terms_.begin(), goal_terms_.end());
    order_smallest_first(guesses);
    guesses.insert(guesses.end(), fact_terms_.begin(), fact_terms_.end());
    matcher_.budget().spend(4 * guesses.size());
    drop_repeated_terms(guesses);
  }

  const SymbolBits absent = ~symbols_in(term);
  for (const Way& way : ways_) {
    const Sort sort = way.rule.from.sort();
    // Where sorts have arguments, a stretch of a product or a unit in it may have a sort that no subterm has.
    if (!sort.has_variables() && sort.arguments().empty() && std::ranges::count(sorts, sort) == 0) continue;
    if (way.crosses && (!may_cross || way.backwards != (end == tactics::Side::right))) continue;
    if (kind == NeighbourKind::direct && ((way.symbols & absent).any() || (way.symbols.none() && !way.crosses)))
      continue;
    expansion.moves_left = kMostMovesPerWay;
    try_within(matcher_.budget(), kStepsPerWay + kStepsPerWayAndNode * term.size(), [&] { follow(way, expansion); });
    if (expansion.is_stopped) return;
  }
}

void Neighbours::follow(const Way& way, Expansion& expansion) {
  matcher_.budget().spend(kStepsToStartWay);
  const bool guesses = expansion.kind == NeighbourKind::guess;
  const auto take = [&](const Term& result, const Substitution& values) {
    matcher_.budget().spend(kStepsPerMove);
    const Statement& statement = way.fact->statement;
    if (!complete(way, result, tactics::standing_for_themselves(goal_, *way.fact, values), expansion)) return false;
    if (!guesses || binds_all(statement, values)) return true;
    const tactics::Application partial = best_application(matcher_, goal_, way.fact, values);
    const std::size_t open = partial.unbound.size();
    return open == 0 || open >= kGuessWidths.size() ||
           guess(way, result, partial.substitution, partial.unbound, kGuessWidths.at(open), expansion);
  };
  if (way.crosses) {
    const std::array whole{match::Equation{way.rule.from, expansion.term, expansion.position}};
    matcher_.match(whole, {}, match::Units::any, [&](const Substitution& values) { return take(way.rule.to, values); });
    return;
  }
  const auto try_places = [&](match::Units units, match::Places places) {
    return matcher_.instances(
        way.rule, expansion.term, expansion.position, tactics::search_for(*way.fact, units, places),
        [&](const match::Instance& instance) { return take(instance.result, instance.substitution); });
  };
  if (try_places(guesses ? match::Units::any : match::Units::visible, match::Places::shown) && guesses)
    try_places(match::Units::visible, match::Places::joined);
}

// This and `guess` return false once the way should be left.
bool Neighbours::complete(const Way& way, const Term& result, const Substitution& values, Expansion& expansion) {
  const auto emit = [&](const Substitution& all) {
    const Term reached = matcher_.normalise(result.is_ground() ? result : substitute(result, all), expansion.position);
    if (!reached.is_ground() || reached == expansion.term) return true;
    expansion.is_stopped = !expansion.visitor({reached, way.fact, all, way.crosses});
    return !expansion.is_stopped && --expansion.moves_left > 0;
  };
  const Statement& statement = way.fact->statement;
  if (statement.premises.empty()) return !binds_all(statement, values) || emit(tactics::settled(values));
  matcher_.budget().spend(kStepsPerMove * (1 + goal_.hypotheses.size()));
  return tactics::for_each_complete_application(
      matcher_, goal_, way.fact, values,
      [&](const tactics::Application& application) { return emit(application.substitution); });
}

// NOLINTNEXTLINE(misc-no-recursion): as deep as kGuessWidths is long
bool Neighbours::guess(const Way& way, const Term& result, const Substitution& values, std::span<const Term> open,
                       std::size_t width, Expansion& expansion) {
  if (open.empty()) return complete(way, result, values, expansion);
  const Sort sort = open.front().sort();
  std::size_t tried = 0;
  for (const Term& value : expansion.guesses) {
    matcher_.budget().spend();
    if (!sort.has_variables() && sort != value.sort()) continue;
    matcher_.budget().spend(kStepsPerMove);
    Substitution extended = values;
    if (!extended.bind(open.front(), value)) continue;
    if (!guess(way, result, extended, open.subspan(1), width, expansion)) return false;
    if (++tried == width) break;
  }
  return true;
}

}  // namespace modulo::search
