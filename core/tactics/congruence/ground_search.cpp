#include "tactics/congruence/ground_search.hpp"

#include <algorithm>
#include <array>
#include <boost/unordered/unordered_flat_map.hpp>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <functional>
#include <queue>
#include <utility>

#include "tactics/congruence/congruence.hpp"
#include "tactics/matching.hpp"
#include "tactics/strict_orders.hpp"

namespace modulo::tactics::congruence {
namespace {

constexpr std::uint64_t kStepsPerTermReached = 64;

// How many symbols one term has that the other lacks, and the other way round.
std::size_t symbol_distance(const Term& one, const Term& other, Budget& budget) {
  budget.spend(std::uint64_t{one.size()} + other.size());
  boost::unordered_flat_map<const Symbol*, std::ptrdiff_t> surplus;
  for (std::vector<std::pair<const Term*, int>> waiting{{&one, 1}, {&other, -1}}; !waiting.empty();) {
    const auto [term, sign] = waiting.back();
    waiting.pop_back();
    surplus[term->symbol()] += sign;
    for (const Term& argument : term->arguments()) waiting.emplace_back(&argument, sign);
  }
  std::size_t distance = 0;
  for (const auto& [symbol, count] : surplus) distance += static_cast<std::size_t>(std::abs(count));
  return distance;
}

class GroundSearch {
 public:
  GroundSearch(match::Matcher& matcher, const Goal& goal) : matcher_(matcher), goal_(goal) {}

  void run(SearchOutcome& outcome) {
    gather();
    for (const Side side : {Side::left, Side::right}) {
      const Term start = matcher_.normalise(side == Side::left ? goal_.claim.left : goal_.claim.right, position(side));
      end(side).add({start}, 0);
    }
    while (!end(Side::left).waiting.empty() || !end(Side::right).waiting.empty()) {
      for (const Side side : {Side::left, Side::right}) {
        if (end(side).waiting.empty()) continue;
        if (const Term meeting = expand(side)) {
          outcome.links = links_through(meeting);
          return;
        }
        outcome.is_refuted = sees_every_rewrite_ && !end(side).has_joined_a_unit && end(side).waiting.empty();
        if (outcome.is_refuted) return;
      }
    }
  }

 private:
  struct Visit {
    Term term;  // in normal form
    std::size_t parent = 0;
    std::size_t depth = 0;
    Link link;
  };

  struct End {
    using Ranked = std::pair<std::size_t, std::size_t>;  // a cost and a number

    std::vector<Visit> visits;
    boost::unordered_flat_map<Term, std::size_t> numbers;
    std::priority_queue<Ranked, std::vector<Ranked>, std::greater<>> waiting;
    bool has_joined_a_unit = false;  // which fits in more places than were tried

    void add(Visit visit, std::size_t cost) {
      waiting.emplace(cost, visits.size());
      numbers.emplace(visit.term, visits.size());
      visits.push_back(std::move(visit));
    }
  };

  End& end(Side side) { return ends_[side == Side::left ? 0 : 1]; }
  End& far_end(Side side) { return ends_[side == Side::left ? 1 : 0]; }
  [[nodiscard]] Position position(Side side) const { return position_in_goal(goal_.claim.relation, side); }

  void gather() {
    note_operators({.conclusion = goal_.claim});
    for (const FactPtr& fact : goal_.hypotheses) {
      if (!serves_congruence(*fact) || !can_rewrite(*fact)) continue;
      tactics::Application application = best_application(matcher_, goal_, fact, {});
      if (application.is_complete()) {
        note_operators(fact->statement);
        hypotheses_.push_back(std::move(application));
      } else {
        sees_every_rewrite_ = false;
      }
    }
  }

  void note_operators(const Statement& statement) {
    const Signature& signature = matcher_.signature();
    const auto note = [&](const Term& node) {
      matcher_.budget().spend(1 + operators_.size());
      const Symbol* op = node.symbol();
      if (node.arguments().size() < 2 || std::ranges::count(operators_, op) != 0) return true;
      const std::vector<const Relation*> relations = signature.relations_with_laws(op);
      if (!relations.empty()) operators_.push_back(op);
      for (const Relation* relation : relations) {
        // Under `idem` an operand can be copied and the copy rewritten, but matching uses each operand once. A unit
        // across sorts can be the only node of its sort for another unit to join, and is not seen.
        const Laws laws = signature.laws(op, relation);
        if (laws.idem || (laws.unit != nullptr && !op->is_homogeneous())) sees_every_rewrite_ = false;
      }
      return true;
    };
    for_each_term(statement, [&](const Term& side) { for_each_subterm(side, note); });
  }

  // Rewrites the most promising term of one end in every way. Gives a result that the other end has too, if any.
  Term expand(Side side) {
    End& near = end(side);
    const std::size_t parent = near.waiting.top().second;
    near.waiting.pop();
    const Term source = near.visits[parent].term;
    const std::size_t depth = near.visits[parent].depth + 1;
    Term meeting;
    for (const tactics::Application& hypothesis : hypotheses_) {
      for (const bool backwards : {false, true}) {
        const auto keep = [&](const match::Instance& instance) {
          near.has_joined_a_unit = near.has_joined_a_unit || instance.place.is_joined;
          if (near.numbers.contains(instance.result)) return true;
          matcher_.budget().spend(kStepsPerTermReached);
          const std::size_t distance =
              symbol_distance(instance.result, far_end(side).visits[0].term, matcher_.budget());
          near.add({instance.result, parent, depth, {hypothesis, instance.context, backwards != (side == Side::right)}},
                   (2 * distance) + depth);
          if (far_end(side).numbers.contains(instance.result)) meeting = instance.result;
          return !meeting;
        };
        const match::Rule rule = rule_of({hypothesis.fact}, backwards);
        for (const match::Places places : {match::Places::shown, match::Places::joined}) {
          if (places == match::Places::joined && !may_be_unit(rule.from)) continue;
          const match::Search search{match::Units::visible, places, operators_};
          if (!matcher_.instances(rule, source, position(side), search, keep)) return meeting;
        }
      }
    }
    return meeting;
  }

  [[nodiscard]] bool may_be_unit(const Term& side) const {
    return side.arguments().empty() ? side.symbol()->kind == Symbol::Kind::declared
                                    : std::ranges::count(operators_, side.symbol()) != 0;
  }

  std::vector<Link> links_through(const Term& meeting) {
    std::vector<Link> links;
    for (const Side side : {Side::left, Side::right}) {
      const End& near = end(side);
      for (std::size_t number = near.numbers.at(meeting); number != 0; number = near.visits[number].parent) {
        links.push_back(near.visits[number].link);
      }
      if (side == Side::left) std::ranges::reverse(links);
    }
    return links;
  }

  match::Matcher& matcher_;
  const Goal& goal_;
  std::vector<tactics::Application> hypotheses_;
  std::vector<const Symbol*> operators_;  // those with laws
  bool sees_every_rewrite_ = true;
  std::array<End, 2> ends_;
};

// A strict goal `l < r` needs a whole hypothesis `p < q`, with `l <= p` and `q <= r`.
SearchOutcome search_strict(match::Matcher& matcher, const Goal& goal, std::uint64_t steps) {
  std::vector<FactPtr> strict;
  std::ranges::copy_if(goal.hypotheses, std::back_inserter(strict), [&](const FactPtr& fact) {
    return serves_congruence(*fact) && fact->statement.conclusion.relation == goal.claim.relation &&
           fact->statement.conclusion.left.sort() == goal.claim.left.sort();
  });
  const auto search_between = [&](const Term& lower, const Term& upper) {
    Goal part = goal;
    part.claim = {lower, goal.claim.relation->strict_of, upper};
    SearchOutcome outcome;
    if (is_trivial(matcher, part.claim)) {
      outcome.links.emplace();
    } else {
      matcher.budget().within(steps / (2 * strict.size()), [&] { GroundSearch(matcher, part).run(outcome); });
    }
    return outcome;
  };
  SearchOutcome outcome{.is_refuted = true};
  for (const FactPtr& fact : strict) {
    SearchOutcome below = search_between(goal.claim.left, fact->statement.conclusion.left);
    if (below.is_refuted) continue;
    const SearchOutcome above = search_between(fact->statement.conclusion.right, goal.claim.right);
    if (above.is_refuted) continue;
    outcome.is_refuted = false;
    tactics::Application application = best_application(matcher, goal, fact, {});
    if (!below.links || !above.links || !application.is_complete()) continue;
    below.links->push_back({.application = std::move(application)});
    below.links->insert(below.links->end(), above.links->begin(), above.links->end());
    return below;
  }
  return outcome;
}

}  // namespace

SearchOutcome search_ground(match::Matcher& matcher, const Goal& goal, std::uint64_t steps) {
  if (goal.claim.relation->strict_of != nullptr) return search_strict(matcher, goal, steps);
  SearchOutcome outcome;
  if (goal.claim.relation->is_reflexive())
    matcher.budget().within(steps, [&] { GroundSearch(matcher, goal).run(outcome); });
  return outcome;
}

}  // namespace modulo::tactics::congruence
