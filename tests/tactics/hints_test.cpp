#include "tactics/calc/calc_line_search.hpp"

#include <doctest/doctest.h>

#include "kernel/theory.hpp"
#include "scale.hpp"
#include "tactics/prover.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

const FactPtr cancel_right = axiom(forall({x}, {claim(x * g(x), eq, one)}));
const FactPtr absorb = axiom(forall({x}, {claim(x * zero, eq, zero)}));
const FactPtr halve = axiom(forall({x}, {claim(x + x, le, x)}));

// Whether the search succeeds. What it finds must pass the kernel.
bool holds(const Statement& line, const std::vector<FactPtr>& facts, std::uint64_t steps = 2'000'000) {
  Budget budget(steps);
  match::Matcher matcher(signature(), budget);
  tactics::Prover prover(matcher, line);
  tactics::Hints hints;
  for (const FactPtr& fact : facts) hints.uses.push_back({fact});
  try {
    prover.close_by(hints);
  } catch (const tactics::StepError& error) {
    CHECK(error.reason == tactics::Reason::hints_fail);
    return false;
  }
  return prover.qed().has_value();
}

Term long_sum(int from, int to) {
  Term sum = zero;
  for (int i = from; i < to; ++i) sum = sum + constant("k" + std::to_string(i));
  return sum;
}

}  // namespace

TEST_CASE("each hint is applied once, in order, in either direction") {
  const FactPtr first = axiom(claim(a, eq, b));
  const FactPtr second = axiom(claim(c, eq, f(b)));
  CHECK(holds(claim(f(a), eq, c), {first, second}));
  CHECK(holds(claim(c, eq, f(a)), {second, first}));
  CHECK_FALSE(holds(claim(f(a), eq, c), {second, first}));
  CHECK_FALSE(holds(claim(pair(a, a), eq, pair(b, b)), {first}));
  CHECK(holds(claim(pair(a, a, a, a), eq, pair(b, b, b, b)), {first, first, first, first}));
}

TEST_CASE("one hint may leave variables for the other end to fix") {
  CHECK(holds(claim(a, eq, a * b * g(b)), {cancel_right}));
  CHECK(holds(claim(a * zero, eq, b * zero), {absorb, absorb}));
  CHECK(holds(claim(f(a) + c, eq, c + g(b)), {axiom(forall({x, y}, {claim(f(x), eq, g(y))}))}));
  CHECK(
      holds(claim(a * b + a, eq, a * (b + one)), {axiom(forall({x, y, z}, {claim(x * y + x * z, eq, x * (y + z))}))}));
}

TEST_CASE("hints follow variance, and need their premises") {
  CHECK(holds(claim(b + b + -a, le, b + -(a + a)), {halve, halve}));
  CHECK_FALSE(holds(claim(a, le, a + a), {halve}));
  CHECK_FALSE(holds(claim(a + a, sim, a), {halve}));
  const FactPtr guarded = axiom(forall({x, y}, {claim(y, lt, x), claim(f(x), eq, x)}));
  CHECK(holds(forall({}, {claim(b, lt, a), claim(f(a), eq, a)}), {guarded}));
  CHECK_FALSE(holds(claim(f(a), eq, a), {guarded}));
}

TEST_CASE("a fact of a plain relation bridges the whole line") {
  const FactPtr below = axiom(forall({x}, {claim(x, lt, f(x))}));
  CHECK(holds(claim(a * zero, lt, f(zero)), {absorb, below}));
  CHECK_FALSE(holds(claim(g(a), lt, g(f(a))), {below}));
  CHECK_FALSE(holds(claim(a, lt, f(f(a))), {below, below}));
  CHECK_FALSE(holds(claim(a * zero, lt, zero), {absorb}));
}

TEST_CASE("each variable takes its value from the side that sees more of it") {
  const FactPtr crossed = axiom(forall({x, y}, {claim(pair(blur(x), y), eq, pair(g(x), blur(y)))}));
  CHECK(holds(claim(pair(blur(a * b), c * a), eq, pair(g(b * a), blur(a * c))), {crossed}));
  CHECK_FALSE(holds(claim(pair(blur(a * b), c * a), eq, pair(g(b * b), blur(a * c))), {crossed}));
}

TEST_CASE("an end with astronomically many instances does not hold up the other") {
  const FactPtr split = axiom(forall({x, y}, {claim(f(x + y), eq, pair(x, y))}));
  const Term whole = f(long_sum(0, 60));
  const Term halves = pair(long_sum(17, 60), long_sum(0, 17));
  CHECK(holds(claim(whole, eq, halves), {split}, 200'000));
  CHECK(holds(claim(halves, eq, whole), {split}, 200'000));
  CHECK_THROWS_AS(holds(claim(whole, eq, pair(a, b)), {split}, 200'000), LimitError);
}

TEST_CASE("whatever rewriting reaches, the same facts reach as hints") {
  const std::vector facts{cancel_right,
                          absorb,
                          halve,
                          axiom(forall({x, y}, {claim(x * y, sim, pair(x, y))})),
                          axiom(forall({x}, {claim(join(x, a), eq, f(x))})),
                          axiom(forall({x}, {claim(-x, eq, x * b)}))};
  std::mt19937 random(3);
  int with_two_hints = 0;
  for (int round = 0; round < scaled(400); ++round) {
    CAPTURE(round);
    Budget budget;
    match::Matcher matcher(signature(), budget);
    const Relation* relation = std::vector{eq, sim, le}[round % 3];
    const Term start = random_term(random, 2);
    Term reached = start;
    std::vector<FactPtr> used;
    for (int attempt = 0; attempt < 6 && used.size() < 2; ++attempt) {
      const FactPtr& fact = facts[random() % facts.size()];
      const auto query = tactics::term_query(reached, relation, {fact, {}, random() % 2 == 0}, match::Units::any);
      std::vector<Term> results;
      tactics::for_each_candidate(matcher, query.goal, query.request, [&](const tactics::Candidate& candidate) {
        if (candidate.application.is_complete()) results.push_back(candidate.instance.result);
        return results.size() < 20;
      });
      if (results.empty()) continue;
      reached = results[random() % results.size()];
      used.push_back(fact);
    }
    CHECK(holds(claim(start, relation, reached), used));
    with_two_hints += used.size() == 2 ? 1 : 0;
  }
  CHECK(with_two_hints > least_yield(100));
}
