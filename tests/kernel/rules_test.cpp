#include <doctest/doctest.h>

#include "kernel/rules/session.hpp"
#include "refusal.hpp"
#include "theory.hpp"

using namespace modulo;
using namespace modulo::theory;
using kernel::Direction;
using kernel::Theorem;

namespace {

struct Rules {
  Budget budget;
  kernel::Session session{signature(), budget};

  Theorem given(const Term& left, const Relation* relation, const Term& right) {
    return session.cite(axiom(claim(left, relation, right)));
  }
};

}  // namespace

TEST_CASE_FIXTURE(Rules, "cite takes only closed facts, and records them") {
  const FactPtr fact = axiom(forall({x}, {claim(g(x), eq, x + a)}));
  CHECK(session.cite(fact).is_finished());
  session.cite(fact);
  CHECK(session.cited() == std::vector{fact});
  CHECK(session.operators() == std::vector{g.symbol, plus.symbol});

  CHECK_REFUSED(session.cite(std::make_shared<const Fact>(Fact{"h", claim(a, eq, b), true})), "hypothesis");
  CHECK_REFUSED(given(x, eq, a), "not bound");
  CHECK_REFUSED(given(hole, eq, a), "hole");
  CHECK_REFUSED(session.cite(axiom(forall({x}, {forall({x}, {claim(x, eq, a)}), claim(x, eq, b)}))), "twice");
  CHECK_REFUSED(session.cite(axiom(forall({}, {forall({x}, {claim(x, eq, a)}), claim(x, eq, b)}))), "not bound");
  CHECK_REFUSED(given(session.open(forall({x}, {claim(x, eq, x)}))->locals[0], eq, a), "local");
  const Term other = constant("u", Sort::named("U"));
  CHECK_REFUSED(given(other, le, other), "does not relate");
  CHECK_REFUSED(given(other, eq, a), "sorts");
}

TEST_CASE_FIXTURE(Rules, "a scope closes on its own claim, and only when it is the newest") {
  const auto outer = session.open(forall({x}, {claim(x, eq, a), claim(x, eq, a)}));
  const Theorem assumed = session.assume(outer, 0);
  CHECK_FALSE(assumed.is_finished());
  CHECK(session.close(outer, assumed).is_finished());
  CHECK_REFUSED(session.assume(outer, 1), "no such");
  CHECK_REFUSED(session.close(outer, given(a, eq, a)), "not the scope's claim");

  const auto general = session.open(forall({x}, {claim(x, eq, a)}));
  const auto inner = session.open(forall({}, {Statement{.conclusion = general->claim}, claim(a, eq, a)}));
  CHECK_REFUSED(session.close(general, session.assume(inner, 0)), "newer");
  CHECK_FALSE(session.close(inner, session.chain(inner->claim)).is_finished());
}

TEST_CASE_FIXTURE(Rules, "nothing crosses from one session to another") {
  kernel::Session other(signature(), budget);
  const auto scope = other.open(forall({x}, {claim(a, eq, b), claim(x, eq, x)}));
  CHECK_REFUSED(session.assume(scope, 0), "another proof");
  CHECK_REFUSED(session.chain(scope->claim), "another proof");
  CHECK_REFUSED(session.chain({a, eq, a}, {other.chain({a, eq, a})}), "another proof");
}

TEST_CASE_FIXTURE(Rules, "instantiate needs every value and every premise") {
  const Theorem fact = session.cite(axiom(forall({x, y}, {claim(zero, lt, x), claim(g(x), eq, x)})));
  const Theorem positive = given(zero, lt, a);
  CHECK(session.instantiate(fact, {{a, b}}, {positive}).claim() == Claim{g(a), eq, a});
  CHECK_REFUSED(session.instantiate(fact, {{a}}, {positive}), "`y` has no value");
  CHECK_REFUSED(session.instantiate(fact, {{a, z}}, {positive}), "variable");
  CHECK_REFUSED(session.instantiate(fact, {{a, hole}}, {positive}), "hole");
  CHECK_REFUSED(session.instantiate(fact, {{a, constant("u", Sort::named("U"))}}, {positive}), "wrong sort");
  CHECK_REFUSED(session.instantiate(fact, {{a, b}}), "each premise");
  CHECK_REFUSED(session.instantiate(fact, {{b, b}}, {positive}), "`h1`");
}

TEST_CASE_FIXTURE(Rules, "a premise's own variables cannot be given values") {
  const Theorem fact = session.cite(axiom(forall({}, {forall({x}, {claim(x, eq, a)}), claim(a, eq, b)})));
  CHECK_REFUSED(session.instantiate(fact, {{a}}, {session.chain({a, eq, a})}), "premise");
}

TEST_CASE_FIXTURE(Rules, "a local or fixed sort that is used and then dropped still counts") {
  const Term nothing = Term::variable(0, "e", Sort::named("Empty"));
  const Theorem vacuous = session.cite(axiom(forall({nothing}, {claim(a, eq, b)})));
  const auto scope = session.open(forall({nothing}, {claim(a, eq, a)}));
  CHECK_FALSE(session.instantiate(vacuous, {{scope->locals[0]}}).is_finished());

  const Sort any = Sort::variable(0);
  const Term bottom = constant("bottom", any);
  const Theorem polymorphic = given(bottom, eq, bottom);
  CHECK_REFUSED(session.instantiate(polymorphic, {}), "sort variable");
  CHECK(session.instantiate(polymorphic, {{}, {kT}}).is_finished());
  CHECK_FALSE(session.instantiate(polymorphic, {{}, session.open(polymorphic.statement())->fixed_sorts}).is_finished());
}

TEST_CASE_FIXTURE(Rules, "in_context follows variance") {
  const Theorem less = given(a, le, b);
  CHECK(session.in_context(c + hole, less, le).claim() == Claim{c + a, le, c + b});
  CHECK(session.in_context(-hole, less, le, Direction::backwards).claim() == Claim{-b, le, -a});
  CHECK(session.in_context(blur(hole * c), given(a, sim, b), eq).claim() == Claim{blur(a * c), eq, blur(b * c)});
  CHECK_REFUSED(session.in_context(-hole, less, le), "not carried");
  CHECK_REFUSED(session.in_context(hole, less, le, Direction::backwards), "not carried");
  CHECK_REFUSED(session.in_context(g(hole), less, le), "not carried");
  CHECK_REFUSED(session.in_context(hole, less, sim), "not carried");
  CHECK_REFUSED(session.in_context(hole, given(a, lt, b), le), "not carried");
  CHECK_REFUSED(session.in_context(hole, given(a, eq, b), lt), "no laws");
  CHECK_REFUSED(session.in_context(a, less, le), "one hole");
  CHECK_REFUSED(session.in_context(hole + hole, less, le), "one hole");
  CHECK_REFUSED(session.in_context(hole + x, less, le), "variable");
  CHECK_REFUSED(session.in_context(Term::hole(Sort::named("U")), given(a, eq, b), eq), "sort");
  CHECK_REFUSED(session.in_context(hole, session.cite(axiom(forall({x}, {claim(a, eq, b)}))), eq), "instantiated");
}

TEST_CASE_FIXTURE(Rules, "chain joins links modulo the laws of its relation") {
  CHECK(session.chain({a * b, le, c}, {given(b * a, sim, a + b), given(b + zero + a, le, c)}).is_finished());
  CHECK_NOTHROW(session.chain({blur(a * b), eq, blur(b * a)}));
  CHECK_NOTHROW(session.chain({dist(a * b, zero), sim, b * a}));
  CHECK_REFUSED(session.chain({a * b, eq, b * a}), "does not end");
  CHECK_REFUSED(session.chain({g(a * b), sim, g(b * a)}), "does not end");
  CHECK_REFUSED(session.chain({dist(a, b, c), eq, dist(a, c, b)}), "does not end");
  CHECK_REFUSED(session.chain({a, eq, c}, {given(b, eq, c)}), "link 1");
  CHECK_REFUSED(session.chain({a, sim, b}, {given(a, le, b)}), "does not imply");
  CHECK_REFUSED(session.chain({x, eq, x}), "variable");
}

TEST_CASE_FIXTURE(Rules, "a relation with no laws takes exactly one link") {
  CHECK_NOTHROW(session.chain({a, lt, c}, {given(a, lt, b), given(b, eq, c)}));
  CHECK_REFUSED(session.chain({a, lt, a}), "exactly one");
  CHECK_REFUSED(session.chain({a, lt, c}, {given(a, lt, b), given(b, lt, c)}), "exactly one");
  CHECK_REFUSED(session.chain({a, lt, c}, {given(a, lt, b), given(b, sim, c)}), "does not imply");
}

TEST_CASE_FIXTURE(Rules, "a strict order needs a link of its own, and is its preorder inside a term") {
  const Relation* below = declare_strict_order("<<", kT, le);
  const Theorem less = given(a, below, b);
  CHECK_NOTHROW(session.chain({c * a, below, c}, {given(a * c, le, a), less, given(b, sim, c)}));
  CHECK_NOTHROW(session.chain({a, below, c}, {less, given(b, below, c)}));
  CHECK_NOTHROW(session.chain({a, le, b}, {less}));
  CHECK(session.in_context(neg(hole), less, le, Direction::backwards).claim() == Claim{neg(b), le, neg(a)});
  CHECK_REFUSED(session.chain({a, below, a}), "needs a link");
  CHECK_REFUSED(session.chain({a, below, b}, {given(a, le, b)}), "needs a link");
  CHECK_REFUSED(session.chain({a, below, b}, {given(a, declare_strict_order("<<<", kT, le), b)}), "needs a link");
  CHECK_REFUSED(session.chain({a, below, c}, {less, given(b, lt, c)}), "does not imply");
  CHECK_REFUSED(session.chain({a, sim, b}, {less}), "does not imply");
  CHECK_REFUSED(session.in_context(hole + c, less, below), "takes no context");
  CHECK_REFUSED(session.in_context(hole, less, le, Direction::backwards), "not carried");
  CHECK_REFUSED(session.in_context(g(hole), less, le), "not carried");
  CHECK_THROWS_AS(declare_strict_order("<<", kT, sim), LawError);
  CHECK_THROWS_AS(declare_strict_order("<<", Sort::named("U"), le), LawError);
}

TEST_CASE_FIXTURE(Rules, "depth and sharing cost no more than the nodes") {
  constexpr int kDepth = 20'000;
  Term leftwards = zero;
  Term rightwards = zero;
  Term doubled = a;
  Theorem theorem = given(a, eq, b);
  for (int i = 0; i < kDepth; ++i) {
    doubled = pair(doubled, doubled);
    leftwards = leftwards + doubled;
    rightwards = doubled + rightwards;
    theorem = session.chain({a, eq, b}, {theorem});
  }
  CHECK_NOTHROW(session.chain({leftwards, eq, rightwards}));
  CHECK(budget.spent() < 100 * kDepth);
}

TEST_CASE("a sum that is too long to flatten ends in a limit") {
  Budget budget(100'000);
  Term sum = a;
  for (int i = 0; i < 60; ++i) sum = sum + sum;
  CHECK_THROWS_AS(kernel::Session(signature(), budget).chain({sum, eq, a}), LimitError);
}
