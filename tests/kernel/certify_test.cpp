#include "kernel/rules/certify.hpp"

#include <doctest/doctest.h>

#include "kernel/rules/session.hpp"
#include "theory.hpp"

namespace modulo::theory {

TEST_CASE("a theorem is certified only as its own statement, outside every scope, and under its own laws") {
  Budget budget;
  kernel::Session session(signature(), budget);
  const FactPtr fact = axiom({.conclusion = {a, eq, b}});
  const kernel::Theorem cited = session.cite(fact);
  CHECK(kernel::certify(cited, fact->statement, signature()) == std::vector{fact});
  CHECK_THROWS_AS(kernel::certify(cited, {.conclusion = {a, eq, c}}, signature()), kernel::Refusal);
  CHECK_THROWS_AS(kernel::certify(cited, fact->statement, Signature()), kernel::Refusal);

  const kernel::Theorem assumed = session.assume(session.open({{}, {{"h", fact->statement}}, {a, eq, a}}), 0);
  CHECK_THROWS_AS(kernel::certify(assumed, fact->statement, signature()), kernel::Refusal);
}

TEST_CASE("each declared law needs a theorem of its own statement") {
  Budget budget;
  kernel::Session session(Signature(), budget);
  const Symbol* op = (a + b).symbol();
  const auto given = [&](Law law) { return session.cite(axiom(statement_of({law, op, zero.symbol()}))); };
  const auto certify = [&](const std::map<Law, kernel::Theorem>& theorems, bool comm) {
    return kernel::certify(theorems, op, {.comm = comm, .unit = zero.symbol()}, eq, Signature());
  };
  const std::pair left{Law::left_unit, given(Law::left_unit)};
  const std::pair comm{Law::comm, given(Law::comm)};
  CHECK_NOTHROW(certify({left, comm}, true));
  CHECK_THROWS_AS(certify({left, comm}, false), kernel::Refusal);
  CHECK_THROWS_AS(certify({comm}, true), kernel::Refusal);
  CHECK_THROWS_AS(certify({left, {Law::right_unit, left.second}}, false), kernel::Refusal);
}

}  // namespace modulo::theory
