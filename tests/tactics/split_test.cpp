#include "tactics/induction/split.hpp"

#include <doctest/doctest.h>

#include "kernel/programs.hpp"

namespace modulo::programs {
namespace {

using tactics::Reason;
using theory::axiom;

const FactPtr g_zero = axiom(forall({m}, {claim(g(zero, m), eq, zero)}));
const FactPtr g_next = axiom(forall({m, n}, {claim(g(next(m), n), eq, g(m, next(n)))}));

struct Splitting {
  explicit Splitting(Statement goal) : statement(std::move(goal)), prover(matcher, statement) {}

  [[nodiscard]] Term local(std::size_t index) const { return prover.goal().locals.at(index); }
  [[nodiscard]] std::vector<FactPtr> named(const std::string& name) const {
    return prover.goal().hypotheses.all_named(name);
  }
  std::vector<tactics::Case> induction(std::size_t index) { return split_goal(prover, {local(index), true}); }
  void close_case(const tactics::Case& one, const std::vector<tactics::Use>& uses) {
    prover.focus(one.goal);
    prover.close_by({uses});
    prover.finish_focus();
  }
  bool is_proved() {
    const std::optional<kernel::Theorem> theorem = prover.qed();
    return theorem && theorem->is_finished() && theorem->statement() == statement;
  }

  template <class Step>
  static Reason reason_of(Step step) {
    try {
      step();
    } catch (const tactics::StepError& error) {
      return error.reason;
    }
    FAIL("the step succeeded");
    return Reason::refused;
  }

  Statement statement;
  Budget budget;
  match::Matcher matcher{signature(), budget};
  tactics::Prover prover;
};

}  // namespace

TEST_CASE("induction generalises the other variables, and its cases come in any order") {
  Splitting proof(forall({m, n}, {claim(g(m, n), eq, zero)}));
  const auto cases = split_goal(proof.prover, {.subject = proof.local(0), .is_induction = true, .names = {{}, {"k"}}});
  CHECK(cases[1].fields.at(0).symbol()->name == "k");
  CHECK(cases[1].goal->claim.left == g(cases[1].pattern, cases[1].goal->locals.at(1)));
  CHECK(cases[0].goal->hypotheses.empty());
  proof.close_case(cases[1], {{g_next}, {cases[1].goal->hypotheses.named("ih")}});
  proof.close_case(cases[0], {{g_zero}});
  CHECK(proof.is_proved());
}

TEST_CASE("a hypothesis that mentions a variable is a premise of `ih`, whose open variables stand for themselves") {
  const Term other = Term::variable(2, "i", kNat);
  const FactPtr f_zero = axiom(claim(f(zero), eq, zero));
  const FactPtr f_next = axiom(forall({m}, {claim(f(next(m)), eq, f(m))}));
  Splitting proof(forall(
      {m, n}, {claim(g(one, one), eq, one), forall({other}, {claim(g(n, other), eq, n)}), claim(f(m), eq, zero)}));
  const FactPtr closed = proof.named("h1").at(0);
  const auto cases = proof.induction(0);
  proof.close_case(cases[0], {{f_zero}});
  CHECK(proof.named("h1").at(0) == closed);
  const FactPtr ih = proof.named("ih").at(0);
  REQUIRE(ih->statement.premises.size() == 1);
  CHECK(ih->statement.premises[0].name == "h2");
  proof.prover.rewrite({{f_next}});
  CHECK(proof.prover.apply({ih}).substitution.value_of(ih->statement.variables.at(0)) == cases[1].goal->locals.at(1));
  CHECK(proof.is_proved());
}

TEST_CASE("`ih` names the hypotheses of all inductions, innermost first") {
  const Operator size = op("size", {kTree}, kNat);
  Splitting proof(forall({t, n}, {claim(size(t), eq, n)}));
  proof.prover.focus(proof.induction(0).at(1).goal);
  CHECK(proof.local(0).symbol()->name == "t1");
  CHECK(proof.local(1).symbol()->name == "m");
  proof.prover.focus(proof.induction(3).at(1).goal);
  const std::vector<FactPtr> all = proof.named("ih");
  REQUIRE(all.size() == 3);
  CHECK(all[0]->statement.conclusion.right == proof.local(3));
  CHECK(all[1]->statement.conclusion.left == size(proof.local(0)));
  CHECK(all[2]->statement.conclusion.left == size(proof.local(2)));
}

TEST_CASE("`cases` replaces a variable everywhere, and adds an equation for another term") {
  Splitting proof(forall({m, n}, {claim(f(m), eq, n), claim(f(m), eq, n)}));
  const Term kept = proof.local(1);
  const auto outer = split_goal(proof.prover, {proof.local(0)});
  CHECK(proof.named("h1").at(0)->statement == claim(f(zero), eq, kept));
  CHECK_FALSE(outer[1].goal->hypotheses.named("ih"));
  for (const tactics::Case& inner : split_goal(proof.prover, {f(kept)})) {
    CHECK(inner.goal->hypotheses.named("this")->statement == claim(f(kept), eq, inner.pattern));
    proof.close_case(inner, {{inner.goal->hypotheses.named("h1")}});
  }
  proof.close_case(outer[1], {{outer[1].goal->hypotheses.named("h1")}});
  CHECK(proof.is_proved());
}

TEST_CASE("a case cannot reach the goals outside it, and one that is given up proves nothing") {
  Splitting proof(forall({m}, {claim(m, eq, zero)}));
  const auto cases = proof.induction(0);
  proof.prover.focus(cases[1].goal);
  CHECK(proof.prover.goal_count() == 1);
  CHECK(Splitting::reason_of([&] { proof.prover.focus(cases[0].goal); }) == Reason::no_goal);
  CHECK(Splitting::reason_of([&] { proof.prover.finish_focus(); }) == Reason::goal_left);
  proof.prover.abandon_focus();
  CHECK(proof.prover.shared_goal() == cases[0].goal);
  CHECK_FALSE(proof.is_proved());
}

TEST_CASE("only a variable of a data sort has induction, and only functions have extensionality") {
  Splitting proof(forall({theory::x, n}, {claim(f(n), eq, n)}));
  CHECK(Splitting::reason_of([&] { proof.induction(0); }) == Reason::not_data);
  CHECK(Splitting::reason_of([&] { split_goal(proof.prover, {f(proof.local(1)), true}); }) == Reason::not_a_variable);
  CHECK(Splitting::reason_of([&] { extensionality(proof.prover, "i"); }) == Reason::not_functions);

  Splitting functions(claim(call(as_value(g), zero), eq, as_value(f)));
  extensionality(functions.prover, "i");
  CHECK(functions.prover.goal().claim == Claim{g(zero, functions.local(0)), eq, f(functions.local(0))});
  functions.prover.close_by({{{g_zero}, {axiom(forall({m}, {claim(f(m), eq, zero)}))}}});
  CHECK(functions.is_proved());
}

}  // namespace modulo::programs
