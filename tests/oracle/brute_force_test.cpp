#include <doctest/doctest.h>

#include "product.hpp"
#include "scale.hpp"

namespace modulo::oracle {

using match::Places;
using match::Units;

TEST_CASE("the brute-force matcher gives the counts of the paper") {
  const Tree sum = parse("plus(a, a, b, b)");
  CHECK(brute_force_matches(parse("plus(X, Y, Y)"), sum, Units::visible).size() == 2);
  CHECK(brute_force_matches(parse("plus(X, Y, Y)"), sum, Units::any).size() == 4);
  CHECK(brute_force_matches(parse("times(X, Y)"), parse("times(a, b, f(a))"), Units::any).size() == 4);
  CHECK(brute_force_instances(parse("plus(X, X)"), parse("times(a, b)"), Units::any, Places::joined).size() == 3);
}

TEST_CASE("no operand of an idempotent operator is used twice") {
  for (const auto& [pattern, subject] : {std::pair("pair(pair(X, Y), f(meet(X, Y)))", "pair(pair(a, a), f(a))"),
                                         {"plus(X, Y, f(X), f(Y), meet(X, Y))", "plus(a, a, a, f(a), f(a))"},
                                         {"meet(f(X), f(plus(X, Y)))", "f(a)"}}) {
    const Problem problem{normal(parse(pattern)), normal(parse(subject))};
    INFO(problem.text());
    require_same(Product().matches(problem, Units::any), {});
  }
}

TEST_CASE("matches at the root are those of brute force") {
  std::size_t solutions = 0;
  for (unsigned seed = 0; seed < scaled(3000U); ++seed) {
    const Problem problem = Generator(seed).root_problem();
    for (const Units units : {Units::visible, Units::any}) {
      INFO("seed ", seed, ": ", problem.text(), "  units: ", units == Units::any);
      const Solutions expected = brute_force_matches(problem.pattern, problem.subject, units);
      require_same(Product(setting_for(seed)).matches(problem, units), expected);
      solutions += expected.size();
    }
  }
  CHECK(solutions > least_yield(6000U));
}

TEST_CASE("instances in subterms are those of brute force") {
  for (const Places places : {Places::shown, Places::joined}) {
    std::size_t solutions = 0;
    for (unsigned seed = 0; seed < scaled(1000U); ++seed) {
      const Problem problem = Generator(seed).subterm_problem();
      for (const Units units : {Units::visible, Units::any}) {
        INFO("seed ", seed, ": ", problem.text(), "  units: ", units == Units::any,
             "  joined: ", places == Places::joined);
        const Solutions expected = brute_force_instances(problem.pattern, problem.subject, units, places);
        require_same(Product(setting_for(seed)).instances(problem, units, places), expected);
        solutions += expected.size();
      }
    }
    CHECK(solutions > least_yield(500U));
  }
}

}  // namespace modulo::oracle
