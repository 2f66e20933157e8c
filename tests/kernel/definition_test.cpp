#include "kernel/rules/definition.hpp"

#include "programs.hpp"
#include "refusal.hpp"

namespace modulo::programs {
namespace {

using Order = std::vector<std::size_t>;

kernel::Definition checked(const Operator& defined, const std::vector<std::pair<Term, Term>>& sides,
                           const Signature& laws = signature()) {
  std::vector<Statement> equations;
  equations.reserve(sides.size());
  for (const auto& [left, right] : sides) equations.push_back(forall(variables_of(left), {claim(left, eq, right)}));
  Budget budget;
  return kernel::check_definition(defined.symbol, std::move(equations), laws, budget);
}

kernel::RecursiveCall blamed(const Operator& defined, const std::vector<std::pair<Term, Term>>& sides,
                             const Signature& laws = signature()) {
  try {
    checked(defined, sides, laws);
  } catch (const kernel::NoDescent& refusal) {
    return refusal.call;
  }
  FAIL("the definition was accepted");
  return {};
}

}  // namespace

TEST_CASE("every value must meet exactly one equation") {
  const kernel::CaseTree tree = checked(g, {{g(m, next(n)), m}, {g(zero, zero), one}, {g(next(m), zero), m}}).tree;
  CHECK(tree.slot == 1);
  CHECK(tree.branches.at(0).branches.at(1).equation == 2);
  CHECK(tree.branches.at(1).branches.empty());

  CHECK_REFUSED(checked(f, {}), "no equation");
  CHECK_REFUSED(checked(f, {{f(zero), one}, {f(add(n, number(2))), n}}), "no equation");
  CHECK_REFUSED(checked(f, {{f(zero), one}, {f(n), n}}), "apart");
  CHECK_REFUSED(checked(f, {{f(zero), one}, {f(add(zero, zero)), zero}, {f(next(n)), n}}), "apart");
  CHECK_REFUSED(checked(f, {{f(add(m, n)), m}}), "a pattern holds");
  CHECK_REFUSED(checked(f, {{f(zero), one}, {f(add(n, n, one)), n}}), "a pattern holds");
  CHECK_REFUSED(checked(f, {{f(f(n)), n}}), "a pattern holds");
  CHECK_REFUSED(checked(g, {{g(n, n), n}}), "repeats");
  CHECK_REFUSED(checked(f, {{g(m, n), n}}), "does not apply");
}

TEST_CASE("a right side is determined by its left side") {
  Budget budget;
  const auto alone = [&](const Statement& equation) {
    kernel::check_definition(f.symbol, {equation}, signature(), budget);
  };
  CHECK_REFUSED(alone(forall({m, n}, {claim(f(m), eq, n)})), "lacks");
  CHECK_REFUSED(alone(forall({m}, {claim(f(m), eq, n)})), "not bound");
  CHECK_REFUSED(alone(forall({m}, {claim(m, eq, one), claim(f(m), eq, m)})), "no premise");
  CHECK_REFUSED(alone(forall({m}, {claim(f(m), eq, Term::local(0, "k", kNat))})), "no local");

  const Operator count = op("count", {kOption}, kNat);
  CHECK_REFUSED(checked(f, {{f(m), count(none())}}), "lacks");
  const Operator any = op("any", {kAny}, kNat);
  CHECK_REFUSED(checked(any, {{any(zero), one}, {any(next(n)), n}}), "most general");
  CHECK_REFUSED(checked(add, {{add(m, n), m}}), "not a new operator");
  CHECK_REFUSED(checked(cons, {{cons(m, xs), xs}}), "not a new operator");
}

TEST_CASE("recursion descends in a lexicographic order") {
  CHECK(checked(f, {{f(n), n}}).order.empty());
  CHECK(checked(f, {{f(zero), one}, {f(one), one}, {f(add(n, number(2))), add(f(add(one, n)), f(n))}}).order ==
        Order{0});
  CHECK(checked(g, {{g(m, zero), next(m)}, {g(zero, next(n)), g(one, n)}, {g(next(m), next(n)), g(g(m, next(n)), n)}})
            .order == Order{1, 0});

  CHECK(blamed(f, {{f(n), next(f(n))}}).term == f(n));
  CHECK(blamed(f, {{f(zero), one}, {f(next(n)), f(add(n, n))}}).term == f(add(n, n)));
  CHECK(blamed(f, {{f(zero), one}, {f(next(n)), g(f(n), f(add(one, n)))}}).term == f(add(one, n)));
  CHECK(blamed(g, {{g(zero, n), n}, {g(next(m), n), g(m, g(next(m), n))}}).term == g(next(m), n));
  CHECK(blamed(g, {{g(zero, n), n}, {g(next(m), n), g(n, m)}}).term == g(n, m));
  CHECK(
      blamed(g, {{g(zero, zero), zero}, {g(next(m), n), g(m, add(n, number(2)))}, {g(zero, next(n)), g(number(2), n)}})
          .equation == 2);
  const Operator forever = op("forever", {}, kNat);
  CHECK(blamed(forever, {{forever(), next(forever())}}).equation == 0);
}

TEST_CASE("no call hides in a flat term, a function value, another sort, a law or a numeral") {
  using Form = kernel::RecursiveCall::Form;
  const Operator right{declare_symbol("r", {kNat, kNat}, kNat, {Fixity::Kind::infixr, 50})};
  CHECK(blamed(right, {{right(zero, n), n}, {right(next(m), n), right(m, next(m), n)}}).term == right(next(m), n));

  const Operator apply = op("apply", {as_value(f).sort(), kNat}, kNat);
  CHECK(blamed(f, {{f(zero), one}, {f(next(n)), apply(as_value(f), n)}}).form == Form::partial);
  CHECK(blamed(f, {{f(n), call(as_value(f), n)}}).form == Form::whole);
  const Operator shift = op("shift", {kNat}, as_value(f).sort());
  CHECK(checked(shift, {{call(shift(m), zero), m}, {call(shift(m), next(n)), call(shift(next(m)), n)}}).order ==
        Order{1});
  CHECK(blamed(shift, {{call(shift(m), n), apply(shift(m), n)}}).form == Form::partial);

  const Operator depth = op("depth", {kNat, kAny}, kNat);
  const Term anything = Term::variable(0, "x", kAny);
  CHECK(blamed(depth, {{depth(zero, anything), one}, {depth(next(n), anything), depth(n, some(anything))}}).form ==
        Form::at_other_sorts);

  Signature with_unit = signature();
  with_unit.declare(g.symbol, {.unit = zero.symbol()});
  CHECK(blamed(f, {{f(zero), one}, {f(next(n)), f(g(n, zero))}}, with_unit).equation == 1);
  CHECK_REFUSED(checked(add, {{add(m, n), number(20)}}, Signature()), "numeral");
}

}  // namespace modulo::programs
