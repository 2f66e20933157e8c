#include <doctest/doctest.h>

#include "kernel/theory.hpp"
#include "tactics/prover.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

const Sort kA = Sort::variable(0, "a"), kB = Sort::variable(1, "b"), kC = Sort::variable(2, "c");

Sort hom(Sort from, Sort to) {
  return Sort::named("Hom", std::vector{from, to});
}

const Symbol* const kThen = declare_symbol(";", {hom(kA, kB), hom(kB, kC)}, hom(kA, kC));
const Symbol* const kId = declare_symbol("id", {}, hom(kA, kA));
const Symbol* const kInverse = declare_symbol("inverse", {hom(kA, kB)}, hom(kB, kA));

Term then(const Term& first, const Term& second) {
  return Term::apply(kThen, result_sort(*kThen, first.sort(), second.sort()), {first, second});
}
Term identity(Sort object) {
  return Term::apply(kId, hom(object, object));
}
Term inverse(const Term& arrow) {
  return Term::apply(kInverse, hom(arrow.sort().arguments()[1], arrow.sort().arguments()[0]), {arrow});
}

struct Groupoid {
  static Signature laws() {
    Signature declared;
    declared.declare(kThen, {.assoc = true, .unit = kId});
    return declared;
  }

  Budget budget;
  match::Matcher matcher{laws(), budget};
  Term p = Term::variable(0, "p", hom(kA, kB));
  Term q = Term::variable(1, "q", hom(kB, kC));
  FactPtr cancel = axiom(forall({p}, {claim(then(p, inverse(p)), eq, identity(kA))}));
};

}  // namespace

TEST_CASE_FIXTURE(Groupoid, "steps and hints work across sorts") {
  const Statement statement = forall({p, q}, {claim(p, eq, then(then(p, q), inverse(q)))});
  tactics::Prover by_steps(matcher, statement);
  by_steps.rewrite({{cancel}});
  CHECK(by_steps.qed());
  tactics::Prover by_hint(matcher, statement);
  by_hint.close_by({{{cancel}}});
  CHECK(by_hint.qed());
}

TEST_CASE_FIXTURE(Groupoid, "matching settles the sorts that `with` leaves open") {
  const Term any_identity = identity(Sort::variable(2, "c"));
  Substitution given;
  REQUIRE(given.bind(p, any_identity));
  const Statement statement = claim(inverse(identity(kT)), eq, identity(kT));
  tactics::Prover by_steps(matcher, statement);
  by_steps.rewrite({{cancel, given}});
  CHECK(by_steps.qed());
  tactics::Prover by_apply(matcher, statement);
  by_apply.apply({cancel, given});
  CHECK(by_apply.qed());
  tactics::Prover by_hint(matcher, statement);
  by_hint.close_by({{{cancel, given}}});
  CHECK(by_hint.qed());
}
