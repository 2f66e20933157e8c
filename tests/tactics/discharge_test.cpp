#include "tactics/laws/discharge.hpp"

#include <doctest/doctest.h>

#include "kernel/rules/certify.hpp"
#include "kernel/theory.hpp"

namespace modulo::theory {
namespace {

using Cited = std::optional<std::vector<FactPtr>>;

Cited discharged_by(const Statement& statement, const std::vector<FactPtr>& facts = {}) {
  Budget budget;
  const Signature laws = signature();
  const std::optional<kernel::Theorem> proof = tactics::discharge(laws, statement, facts, budget);
  return proof ? Cited(kernel::certify(*proof, statement, laws)) : std::nullopt;
}

}  // namespace

TEST_CASE("what is in force needs no fact") {
  const Cited nothing{std::in_place};
  CHECK(discharged_by(forall({x, y}, {claim(x + y + zero, eq, y + x)})) == nothing);
  CHECK(discharged_by(proper_statement({neg.symbol, {Directed(le, true)}, le})) == nothing);
  CHECK(discharged_by(forall({x, y, z}, {claim(x, le, y), claim(x + z, le, y + z)})) == nothing);
  const Relation* strict = declare_strict_order("<<", kT, le);
  for (const Relation* relation : {sim, le, strict}) {
    for (const Statement& property : property_statements(relation)) CHECK(discharged_by(property) == nothing);
  }
  CHECK(!discharged_by(proper_statement({neg.symbol, {le}, le})));
  CHECK(!discharged_by(statement_of(Property::symmetric, le)));
  CHECK(!discharged_by(statement_of(Property::transitive, lt)));
}

TEST_CASE("a fact may state an assumption in another order") {
  const FactPtr other = axiom(forall({x, y}, {claim(f(x), eq, g(y))}));
  const FactPtr turned = axiom(forall({x, y, z}, {claim(y * z + y * x, eq, y * (x + z))}));
  CHECK(discharged_by(forall({x, y, z}, {claim(x * (y + z), eq, x * y + x * z)}), {other, turned}) ==
        std::vector{turned});

  const FactPtr transitive = axiom(forall({x, y, z}, {claim(x, lt, z), claim(y, lt, x), claim(y, lt, z)}));
  CHECK(discharged_by(statement_of(Property::transitive, lt), {transitive}) == std::vector{transitive});
  CHECK(!discharged_by(forall({x, y, z}, {claim(x, lt, y), claim(x, lt, z)}), {transitive}));

  const auto quantified = [](const Term& outer, const Term& inner) {
    return forall({outer}, {forall({inner}, {claim(outer, le, inner)}), claim(outer, eq, zero)});
  };
  CHECK(discharged_by(quantified(x, y), {axiom(quantified(z, x))}).has_value());
}

TEST_CASE("many variables need no search for their order") {
  std::vector<Term> variables;
  for (std::uint32_t i = 0; i < 12; ++i) variables.push_back(Term::variable(i, "v" + std::to_string(i), kT));
  const auto stated = [&](const std::vector<Term>& order) {
    return forall(variables, {claim(Term::apply(pair.symbol, kT, order), eq, order.front())});
  };
  CHECK(discharged_by(stated(variables), {axiom(stated({variables.rbegin(), variables.rend()}))}).has_value());
}

TEST_CASE("one side of a unit is enough beside `comm`") {
  const FactPtr right = axiom(statement_of({Law::right_unit, pair.symbol, zero.symbol()}));
  const FactPtr comm = axiom(statement_of({Law::comm, pair.symbol}));
  const Statement left = statement_of({Law::left_unit, pair.symbol, zero.symbol()});
  CHECK(!discharged_by(left, {right}));
  CHECK(discharged_by(left, {right, comm}) == std::vector{comm, right});
}

}  // namespace modulo::theory
