#include "kernel/rules/polynomial.hpp"

#include <vector>

#include "refusal.hpp"
#include "term/numeral.hpp"
#include "theory.hpp"

namespace modulo::theory {
namespace {

const Sort kCount = Sort::named("Count");
const Operator difference = operation("-", 2);
const Operator to_the{declare_symbol("^", {kT, kCount}, kT)};
const Operator count_plus{declare_symbol("+", {kCount, kCount}, kCount)};
const Term count_one = constant("1", kCount);

kernel::Semiring ring_with(bool commutes) {
  return {kT,       eq,         plus.symbol,       times.symbol,  zero.symbol(),     one.symbol(),
          commutes, neg.symbol, difference.symbol, to_the.symbol, count_plus.symbol, count_one.symbol()};
}

Term number(const Natural& value) {
  return numeral(plus.symbol, one.symbol(), kT, value);
}

Term raised(const Term& base, const Natural& exponent) {
  return to_the(base, numeral(count_plus.symbol, count_one.symbol(), kCount, exponent));
}

struct PolynomialBench {
  std::vector<kernel::Theorem> laws_of(const kernel::Semiring& ring) {
    std::vector<kernel::Theorem> laws;
    for (const Statement& statement : kernel::semiring_laws(ring)) laws.push_back(session.cite(axiom(statement)));
    return laws;
  }

  kernel::Theorem equate(const Term& left, const Term& right, const kernel::Semiring& ring = ring_with(true)) {
    return session.polynomial(left, right, ring, laws_of(ring));
  }

  Budget budget;
  kernel::Session session{Signature(), budget};
};

}  // namespace

TEST_CASE_FIXTURE(PolynomialBench, "polynomial relates terms with one expansion, and no others") {
  const Term square = raised(a + b, 2);
  const Term binomial = raised(a, 2) + number(2) * a * b + b * b;
  CHECK(equate(square, binomial).claim() == Claim{square, eq, binomial});
  CHECK(equate(square, a * a + a * b + b * a + b * b, ring_with(false)).is_finished());
  CHECK(equate(difference(a, b, c), a + -(b + c)).is_finished());
  CHECK(equate(raised(-a, 1'000'000'001), -a * raised(a, 1'000'000'000)).is_finished());
  CHECK(equate(raised(number(2), 64), number(UINT64_MAX) + one).is_finished());
  CHECK(equate(raised(difference(a, a), 50) + zero * b, zero).is_finished());
  CHECK_REFUSED(equate(square, binomial, ring_with(false)), "different polynomials");
  CHECK_REFUSED(equate(square, a * a + b * b), "different polynomials");
  CHECK_REFUSED(equate(difference(a, b, c), difference(a, difference(b, c))), "different polynomials");
  CHECK_REFUSED(equate(raised(a * b, 2), a * a * b * b, ring_with(false)), "different polynomials");
}

TEST_CASE_FIXTURE(PolynomialBench, "polynomial reads only what its laws speak of") {
  kernel::Semiring bare = ring_with(true);
  bare.negate = bare.minus = bare.power = nullptr;
  CHECK_REFUSED(equate(a + -a, zero, bare), "different polynomials");
  CHECK_REFUSED(equate(raised(a, 2), a * a, bare), "different polynomials");
  CHECK_REFUSED(equate(g(a + b), g(b + a)), "different polynomials");
  CHECK_REFUSED(equate(to_the(a, count_plus(count_one, count_plus(count_one, count_one))), a * a * a), "different");

  kernel::Semiring swapped = ring_with(true);
  std::swap(swapped.plus, swapped.times);
  std::swap(swapped.zero, swapped.one);
  CHECK_REFUSED(equate(number(20) * number(20), number(40), swapped), "different polynomials");
}

TEST_CASE_FIXTURE(PolynomialBench, "polynomial takes a polymorphic product for an atom at other sorts") {
  const auto arrow = [](Sort from, Sort to) { return Sort::named("Arrow", std::vector{from, to}); };
  const Sort p = Sort::variable(0, "a");
  const Sort q = Sort::variable(1, "b");
  const Sort r = Sort::variable(2, "c");
  const Symbol* then = declare_symbol(";", {arrow(p, q), arrow(q, r)}, arrow(p, r));
  const Symbol* either = declare_symbol("|", {arrow(p, q), arrow(p, q)}, arrow(p, q));
  const Sort loop = arrow(kT, kT);
  const kernel::Semiring ring{
      loop, eq, either, then, declare_symbol("none", {}, arrow(p, q)), declare_symbol("id", {}, arrow(p, p))};
  const Term nothing = Term::apply(ring.zero, loop);
  const Term detour =
      Term::apply(then, loop, {Term::apply(ring.zero, arrow(kT, kCount)), constant("s", arrow(kCount, kT))});
  CHECK(equate(Term::apply(then, loop, {nothing, detour}), nothing, ring).is_finished());
  CHECK_REFUSED(equate(detour, nothing, ring), "different polynomials");
}

TEST_CASE_FIXTURE(PolynomialBench, "polynomial wants each law, an equivalence and declared operators") {
  const kernel::Semiring ring = ring_with(true);
  const std::vector<kernel::Theorem> laws = laws_of(ring);
  for (std::size_t i = 0; i < laws.size(); ++i) {
    std::vector<kernel::Theorem> lacking = laws;
    lacking[i] = laws[(i + 1) % laws.size()];
    CHECK_REFUSED(session.polynomial(a, a, ring, lacking), "each law");
  }
  CHECK_REFUSED(session.polynomial(a * b, b * a, ring, laws_of(ring_with(false))), "each law");
  CHECK_REFUSED(session.polynomial(count_one, count_one, ring, laws), "sort");
  CHECK_REFUSED(session.polynomial(x, x, ring, laws), "variable");
  CHECK_REFUSED(PolynomialBench().session.polynomial(a, a, ring, laws), "another proof");

  kernel::Semiring changed = ring;
  changed.relation = le;
  CHECK_REFUSED(equate(a, a, changed), "not an equivalence");
  changed = ring;
  changed.zero = x.symbol();
  CHECK_REFUSED(session.polynomial(a, a, changed, laws), "lacks an operator");
  changed.zero = count_one.symbol();
  CHECK_REFUSED(session.polynomial(a, a, changed, laws), "does not fit");
}

TEST_CASE_FIXTURE(PolynomialBench, "polynomial depends on a local that cancels") {
  const kernel::ScopePtr scope = session.open(forall({x}, {claim(a, eq, a)}));
  CHECK_FALSE(equate(zero * scope->locals[0], zero).is_finished());
}

TEST_CASE_FIXTURE(PolynomialBench, "an expansion that is too large stops long before the budget is spent") {
  CHECK_THROWS_AS(equate(raised(a + b, 1'000'000), a), LimitError);
  CHECK_THROWS_AS(equate(raised(a + b + c + one, 1000), a), LimitError);
  CHECK_THROWS_AS(equate(raised(a + b, Natural(UINT64_MAX) + 2), a + b), LimitError);
  CHECK(budget.spent() < kDefaultBudget / 50);
}

}  // namespace modulo::theory
