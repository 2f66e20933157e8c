// The kernel and the matcher are written apart, so each is a check on the other.
#include <doctest/doctest.h>

#include <algorithm>

#include "kernel/rules/normaliser.hpp"
#include "kernel/theory.hpp"
#include "scale.hpp"
#include "tactics/prover.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

// Applies laws of `=` at random. With `carelessly`, it also applies some that do not hold.
Term regroup(const Term& term, const Signature& laws, std::mt19937& random, bool carelessly) {
  if (term.arguments().empty()) return random() % 6 == 0 ? term * one + zero : term;
  const Term node = unfold(term);
  std::vector<Term> parts;
  for (const Term& argument : node.arguments()) parts.push_back(regroup(argument, laws, random, carelessly));
  const Operator op{term.symbol()};
  if (parts.size() == 1) return op(parts[0]);
  const Laws held = laws.laws(op.symbol);
  const auto tries = [&](bool holds) { return random() % 2 == 0 && (holds || (carelessly && random() % 3 == 0)); };
  if (tries(held.comm)) std::swap(parts[0], parts[1]);
  if (tries(held.idem)) return op(parts[0], parts[1], parts[0]);
  if (tries(held.assoc) && parts[0].symbol() == op.symbol) {
    const Term inner = unfold(parts[0]);
    return op(inner.arguments()[0], op(inner.arguments()[1], parts[1]));
  }
  return op(parts[0], parts[1]);
}

}  // namespace

TEST_CASE("both normalisers decide equality alike") {
  std::mt19937 random(1);
  Budget budget;
  const Signature laws = signature();
  match::Matcher matcher(laws, budget);
  kernel::Normaliser normaliser(laws, budget);
  int unequal = 0;
  for (int round = 0; round < scaled(1500); ++round) {
    CAPTURE(round);
    const Position position(std::vector{eq, sim, le}[round % 3]);
    const Term term = random_term(random, 4);
    const Term same = regroup(term, laws, random, false);
    REQUIRE(normaliser.equal(term, same, position));
    REQUIRE(matcher.equal(term, same, position));
    REQUIRE(normaliser.equal(term, matcher.normalise(same, position), position));
    const Term similar = regroup(term, laws, random, true);
    const bool equal = normaliser.equal(term, similar, position);
    REQUIRE(equal == matcher.equal(term, similar, position));
    unequal += equal ? 0 : 1;
  }
  CHECK(unequal > least_yield(200));
}

TEST_CASE("the kernel accepts every listed instance, and none that was tampered with") {
  const std::vector facts{axiom(forall({x, y}, {claim(x * y, eq, g(pair(x, y)))})),
                          axiom(forall({x}, {claim(x + x, le, g(x))})),
                          axiom(forall({x}, {claim(f(x), sim, g(x))})),
                          axiom(forall({x, y}, {claim(x + -y, le, pair(x, y))})),
                          axiom(forall({x}, {claim(join(x, a), eq, g(x))})),
                          axiom(forall({x}, {claim(dist(x, b), eq, g(x))}))};
  const Term stranger = constant("stranger");
  std::mt19937 random(2);
  int tried = 0;
  for (int round = 0; round < scaled(1200); ++round) {
    CAPTURE(round);
    Budget budget;
    match::Matcher matcher(signature(), budget);
    kernel::Session session(signature(), budget);
    const Relation* relation = std::vector{eq, sim, le}[random() % 3];
    const Term term = random_term(random, 3);
    const FactPtr& fact = facts[random() % facts.size()];
    const auto query =
        tactics::term_query(term, relation, {fact}, round % 2 == 0 ? match::Units::any : match::Units::visible);
    int room = 12;
    tactics::for_each_candidate(matcher, query.goal, query.request, [&](const tactics::Candidate& candidate) {
      const match::Instance& instance = candidate.instance;
      const auto confirm = [&](const Term& context, const Substitution& values) {
        session.chain({term, relation, instance.result},
                      {session.in_context(context, session.instantiate(session.cite(fact), values), relation)});
      };
      REQUIRE_NOTHROW(confirm(instance.context, instance.substitution));
      Substitution tampered = instance.substitution;
      Term& value = tampered.terms[random() % fact->statement.variables.size()];
      value = random() % 2 == 0 ? value + a : stranger;
      CHECK_THROWS_AS(confirm(instance.context, tampered), kernel::Refusal);
      const Term disturbed = std::vector{hole + a, one * b * hole, -hole}[random() % 3];
      CHECK_THROWS_AS(confirm(plug(instance.context, disturbed), instance.substitution), kernel::Refusal);
      CHECK_THROWS_AS(confirm(plug(disturbed, instance.context), instance.substitution), kernel::Refusal);
      ++tried;
      return --room > 0;
    });
  }
  CHECK(tried > least_yield(1000));
}
