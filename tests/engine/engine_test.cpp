#include <doctest/doctest.h>

#include "engine/running.hpp"
#include "scale.hpp"
#include "tactics/simplify/general_simplifier.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

bool is_reducible(match::Matcher& matcher, const Term& term, const std::vector<tactics::Use>& uses) {
  bool found = false;
  for (const tactics::Use& use : uses) {
    matcher.instances(match::forwards(use.fact->statement.conclusion), term, {}, {}, [&](const match::Instance& one) {
      return !(found = found || !matcher.equal(one.result, term, {}));
    });
  }
  return found;
}

}  // namespace

TEST_CASE("the engine rewrites exactly where the matcher finds an instance") {
  std::size_t rewritten = 0, untouched = 0;
  for (unsigned seed = 0; seed < scaled(3600U); ++seed) {
    CAPTURE(seed);
    std::mt19937 random(seed);
    std::vector<tactics::Use> uses;
    for (std::size_t count = seed % 25 == 0 ? 60 : 1 + random() % 3; uses.size() < count;) {
      const Term from = over(random, 2, {x, x, y, y, z, a, b, zero});
      if (from.is_variable()) continue;
      std::vector<Term> parts = variables_of(from);
      parts.push_back(c);
      const Term part = parts[random() % parts.size()];
      uses.push_back(rule(from, random() % 2 == 0 ? g(part) : part));
    }
    const Term term = over(random, 3, {a, a, b, b, c, zero, one});
    Budget budget(3'000'000);
    match::Matcher matcher(plain_laws(), budget);
    const Outcome outcome = run_engine(matcher, term, uses);
    if (!outcome.result) continue;
    CHECK_FALSE(is_reducible(matcher, *outcome.result, uses));
    if (!matcher.equal(*outcome.result, term, {})) CHECK(is_reducible(matcher, term, uses));
    CHECK(run_engine(matcher, term, uses, kernel::Checks::off).result == outcome.result);
    if (outcome.rules_used > 0) {
      CHECK(simplified_goal(matcher, term, uses, true) == simplified_goal(matcher, term, uses, false));
    }
    ++(outcome.rules_used > 0 ? rewritten : untouched);
  }
  // The engine declines rules that go round in a circle, which about one seed in twenty has.
  CHECK(rewritten + untouched >= scaled(3600U) * 9 / 10);
  CHECK(rewritten > least_yield(500U));
  CHECK(untouched > least_yield(500U));
}

TEST_CASE("on long sums the engine and the general search reach the one normal form of an Abelian group") {
  const std::vector uses{rule(x + -x, zero), rule(-(x + y), -x + -y), rule(-(-x), x), rule(-zero, zero)};
  const std::vector<Term> atoms = constants(30);
  for (unsigned seed = 0; seed < scaled(12U); ++seed) {
    std::mt19937 random(seed);
    const auto sum = [&](std::size_t width) {
      std::vector<Term> operands(width);
      for (Term& operand : operands) {
        operand = repeated(f, atoms[random() % atoms.size()], random() % 2);
        operand = repeated(neg, operand, random() % 3);
      }
      return Term::apply(plus.symbol, kT, operands);
    };
    const Term term = sum(60) + -(sum(40) + -sum(20));
    Budget budget;
    match::Matcher matcher(plain_laws(), budget);
    CHECK(simplified_goal(matcher, term, uses, true) == simplified_goal(matcher, term, uses, false));
    const tactics::Goal goal;
    std::vector<tactics::Reduction> reductions;
    CHECK(run_engine(matcher, term, uses).result ==
          tactics::Simplifier(matcher, goal, uses).simplify(term, {}, reductions));
  }
}

TEST_CASE("absorption finds a share of one sum among the operands of another") {
  const Term ab = join(a, b), abc = join(ab, c), others = f(a) + join(b, c, f(a));
  Budget budget;
  match::Matcher matcher(plain_laws(), budget);
  const std::vector uses{rule(x + join(x, y), x)};
  CHECK(run_engine(matcher, ab + abc + join(a, c), uses).result == matcher.normalise(ab + join(a, c), {}));
  CHECK(run_engine(matcher, others + join(a + b, c) + a + b, uses).result == matcher.normalise(f(a) + a + b, {}));
}

TEST_CASE("a recursion along a long product keeps none of the stretches that it has passed") {
  std::vector<Term> letters;
  for (const Term& atom : constants(scaled(20'000))) letters.push_back(f(atom));
  const Term word = Term::apply(times.symbol, kT, letters);
  std::ranges::reverse(letters);
  Budget budget;
  match::Matcher matcher(plain_laws(), budget);
  const std::vector uses{rule(g(f(x) * y), g(y) * f(x)), rule(g(f(x)), f(x)), rule(pair(x, x), one)};
  CHECK(run_engine(matcher, pair(g(word), Term::apply(times.symbol, kT, letters)), uses).result == one);
}

TEST_CASE("sums that are built in different orders are equal, across collections") {
  const std::vector uses{rule(f(x + y), f(x) + f(y)), rule(pair(x, x), one), rule(g(x * y), g(x) + g(y)),
                         rule(g(x), f(x))};
  std::vector<Term> atoms = constants(6000);
  const Term sum = Term::apply(plus.symbol, kT, atoms);
  std::ranges::reverse(atoms);
  const Term product = Term::apply(times.symbol, kT, atoms);
  Budget budget;
  match::Matcher matcher(plain_laws(), budget);
  CHECK(run_engine(matcher, pair(f(sum), g(product)), uses).result == one);
  CHECK(run_engine(matcher, pair(f(sum + a), g(product)), uses).result.value().symbol() == pair.symbol);
}

TEST_CASE("an instance that changes nothing is left to the general search, which skips it") {
  Budget budget;
  match::Matcher matcher(plain_laws(), budget);
  const std::vector swap{rule(pair(x, y), pair(y, x)), rule(f(x), x)};
  CHECK_FALSE(run_engine(matcher, pair(a, f(a)), swap).result);
  CHECK(tactics::simplify_term(matcher, pair(a, f(a)), swap) == pair(a, a));
  CHECK(run_engine(matcher, a + b, {rule(x + y, y + x)}).result == matcher.normalise(a + b, {}));
}

TEST_CASE("a list that does not stop ends in a limit that names its facts") {
  for (const auto& uses : {std::vector{rule(f(x), g(f(x)))}, std::vector{rule(f(x), f(g(x)))},
                           std::vector{rule(f(x), g(x)), rule(g(x), f(x))}, std::vector{rule(f(x), f(x + x))}}) {
    Budget budget(300'000);
    match::Matcher matcher(plain_laws(), budget);
    CHECK_THROWS_WITH_AS(tactics::simplify_term(matcher, f(a), uses), doctest::Contains("still firing: `axiom`"),
                         LimitError);
  }
}

TEST_CASE("a term that doubles eighty times stays shared") {
  Budget budget(100'000);
  match::Matcher matcher(plain_laws(), budget);
  const Outcome outcome = run_engine(matcher, repeated(f, a, 80), {rule(f(x), pair(x, x))});
  CHECK(outcome.result.value().size() == UINT32_MAX);

  const std::vector twins{rule(f(x), pair(x, x)), rule(g(x), pair(x, x)), rule(dist(x, x), c)};
  CHECK(run_engine(matcher, dist(repeated(f, a, 80), repeated(g, a, 80)), twins).result == c);
}
