#include "tactics/induction/define.hpp"

#include <doctest/doctest.h>

#include "kernel/programs.hpp"

namespace modulo::programs {
namespace {

using Fault = tactics::DefinitionError::Kind;
using Sides = std::vector<std::pair<Term, Term>>;

tactics::Defined defined(const Operator& function, const Sides& sides, const tactics::IsDeclared& is_declared = {}) {
  std::vector<Claim> written;
  for (const auto& [left, right] : sides) written.push_back({left, eq, right});
  Budget budget;
  return tactics::define(function.symbol, written, signature(), budget, is_declared);
}

tactics::DefinitionError fault_of(const Operator& function, const Sides& sides) {
  try {
    defined(function, sides);
  } catch (const tactics::DefinitionError& error) {
    return error;
  }
  FAIL("the definition was accepted");
  return {Fault::wrong_head, 0, {}};
}

Term blank(std::uint32_t index, Sort sort = kNat) {
  return Term::variable(index, "_", sort);
}

Term first_named(const std::string& name) {
  return Term::variable(0, name, kNat);
}

}  // namespace

TEST_CASE("equations are split by first match, and no further than they must be") {
  const tactics::Defined split = defined(g, {{g(zero, zero), one}, {g(m, zero), m}, {g(m, next(n)), n}});
  CHECK(split.sources == std::vector<std::size_t>{0, 1, 2});
  CHECK(split.definition.equations[1] == forall({m}, {claim(g(next(m), zero), eq, next(m))}));
  CHECK(split.definition.equations[2] == forall({m, n}, {claim(g(m, next(n)), eq, n)}));

  const tactics::Defined rest =
      defined(f, {{f(one), one}, {f(blank(0)), zero}}, [](const std::string& name) { return name == "n"; });
  CHECK(rest.sources == std::vector<std::size_t>{0, 1, 1});
  CHECK(rest.definition.equations[2].conclusion.left == f(add(first_named("m"), number(2))));
}

TEST_CASE("a call may descend only once its equation has been split") {
  const Sides sides{{g(zero, n), n}, {g(next(m), zero), g(m, one)}, {g(m, next(n)), g(m, n)}};
  CHECK(defined(g, sides).definition.order == std::vector<std::size_t>{0, 1});
}

TEST_CASE("a definition's fault names its equation and its term") {
  const auto has_fault = [](const Operator& function, const Sides& sides, Fault kind, std::size_t equation,
                            const Term& term) {
    const tactics::DefinitionError error = fault_of(function, sides);
    return error.kind == kind && error.equation == equation && error.term == term;
  };
  CHECK(has_fault(f, {{f(n), n}, {f(zero), one}}, Fault::unreachable, 1, f(zero)));
  CHECK(has_fault(f, {{f(zero), one}, {f(next(n)), n}, {f(m), m}}, Fault::unreachable, 2, f(m)));
  CHECK(has_fault(f, {{f(zero), one}, {f(add(m, n, one)), m}}, Fault::not_a_pattern, 1, add(m, n, one)));
  CHECK(has_fault(f, {{f(next(f(n))), n}}, Fault::not_a_pattern, 0, f(n)));
  CHECK(has_fault(g, {{g(n, next(n)), n}}, Fault::repeated_variable, 0, n));
  CHECK(has_fault(f, {{f(n), m}}, Fault::unbound_variable, 0, m));
  CHECK(has_fault(f, {{g(m, n), m}}, Fault::wrong_head, 0, g(m, n)));
  CHECK(has_fault(f, {{f(n), op("count", {kOption}, kNat)(none())}}, Fault::sort_variable, 0, none()));
  CHECK(has_fault(f, {{f(zero), one}, {f(n), next(f(n))}}, Fault::no_descent, 1, f(n)));
  CHECK(has_fault(f, {}, Fault::missing_case, 0, f(first_named("n"))));
  const Operator any = op("any", {kAny}, kNat);
  CHECK(has_fault(any, {{any(n), n}}, Fault::too_special, 0, any(n)));
  const Operator shift = op("shift", {kNat}, as_value(f).sort());
  CHECK(has_fault(shift, {{call(shift(zero), n), n}, {shift(next(m)), shift(m)}}, Fault::argument_count, 1,
                  shift(next(m))));

  CHECK(fault_of(f, {{f(one), one}}).missing == std::vector{f(zero), f(add(first_named("n"), number(2)))});
}

TEST_CASE("splitting stops at its limits") {
  const Term most = number(tactics::kMaxNumeralInPattern);
  CHECK(defined(f, {{f(most), one}, {f(n), n}}).sources.size() == tactics::kMaxNumeralInPattern + 2);
  CHECK_THROWS_AS(defined(f, {{f(next(most)), one}, {f(n), n}}), LimitError);

  // Each equation doubles the cases of those below it.
  constexpr std::uint32_t kArity = 40;
  const Operator wide = op("wide", std::vector(kArity, kNat), kNat);
  Sides sides;
  for (std::uint32_t pair = 0; pair <= kArity / 2; ++pair) {
    std::vector<Term> patterns;
    patterns.reserve(kArity);
    for (std::uint32_t i = 0; i < kArity; ++i) patterns.push_back(i / 2 == pair ? zero : blank(i));
    sides.emplace_back(Term::apply(wide.symbol, kNat, patterns), one);
  }
  CHECK_THROWS_WITH_AS(defined(wide, sides), doctest::Contains("2000 equations"), LimitError);
}

}  // namespace modulo::programs
