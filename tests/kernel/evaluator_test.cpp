#include "kernel/evaluator.hpp"

#include <doctest/doctest.h>

#include "kernel/session.hpp"
#include "kernel/theory.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

// Stops at the root of `subject`, ready to rewrite it with `fact` in a context.
struct Evaluation {
  Evaluation(const Statement& statement, const Term& subject, const Term& context = hole,
             kernel::Checks checks = kernel::Checks::on)
      : fact(axiom(statement)), evaluator(signature(), budget, checks) {
    evaluator.watch(heap().head_for(subject.symbol(), subject.sort()));
    equation = evaluator.admit(statement, kernel::Direction::forwards, context, {});
    evaluator.start({subject});
    REQUIRE(evaluator.next() != kernel::kNothing);
  }

  kernel::Heap& heap() { return evaluator.heap(); }
  kernel::Ref leaf(const Term& term) { return heap().apply(heap().head_for(term.symbol(), term.sort()), {}); }
  void rewrite(const std::vector<kernel::Ref>& values) { evaluator.rewrite(equation, values.data()); }
  kernel::Theorem conclude() {
    while (evaluator.next() != kernel::kNothing) {
    }
    return session.evaluate(evaluator, 0, {session.cite(fact)});
  }

  FactPtr fact;
  Budget budget;
  kernel::Session session{signature(), budget};
  kernel::Evaluator evaluator;
  const kernel::Evaluator::Equation* equation = nullptr;
};

Statement cancelling() {
  return forall({x}, {claim(x + -x, eq, zero)});
}

}  // namespace

TEST_CASE("an evaluation proves what its rewrites reach") {
  Evaluation run(cancelling(), Term::apply(plus.symbol, kT, {a, b, -a}), hole + y);
  run.rewrite({run.leaf(a), run.leaf(b)});
  CHECK(run.conclude().claim().right == b);
}

TEST_CASE("an evaluation refuses values that do not give the redex") {
  Evaluation run(cancelling(), Term::apply(plus.symbol, kT, {a, b, -a}), hole + y);
  CHECK_THROWS_AS(run.rewrite({run.leaf(b), run.leaf(a)}), kernel::Refusal);
  CHECK_THROWS_AS(run.rewrite({run.leaf(a), run.leaf(zero)}), kernel::Refusal);
  CHECK_THROWS_AS(run.rewrite({run.leaf(a), kernel::kNothing}), kernel::Refusal);
  const kernel::Operand none{run.heap().key(run.leaf(a)), run.leaf(a), 0};
  CHECK_THROWS_AS(run.heap().sum_of(run.heap().head_for(plus.symbol, kT), {&none, 1}), kernel::Refusal);
}

TEST_CASE("an evaluation uses only the laws of =") {
  Evaluation run(forall({x}, {claim(x * b, eq, c)}), b * a);
  CHECK_THROWS_AS(run.rewrite({run.leaf(a)}), kernel::Refusal);
}

TEST_CASE("a unit that vanishes does not let a rule apply at another sort") {
  const Term other = constant("other", Sort::named("Other"));
  Evaluation run(forall({x, y}, {claim(x + y, eq, c)}), other);
  CHECK_THROWS_AS(run.rewrite({run.leaf(other), run.leaf(zero)}), kernel::Refusal);
}

TEST_CASE("only plain equations whose variables a match binds are admitted") {
  Budget budget;
  kernel::Evaluator evaluator(signature(), budget, kernel::Checks::on);
  for (const Statement& statement : {forall({x}, {claim(f(x), le, x)}), forall({x, y}, {claim(f(x), eq, x)}),
                                     forall({x}, {claim(x, lt, a), claim(f(x), eq, x)}), claim(f(a), eq, x)}) {
    CHECK_THROWS_AS(evaluator.admit(statement, kernel::Direction::forwards, hole, {}), kernel::Refusal);
  }
}

TEST_CASE("a session refuses an evaluation that is unchecked, unfinished, or short of a theorem") {
  Evaluation unchecked(cancelling(), a + -b, hole, kernel::Checks::off);
  unchecked.rewrite({unchecked.leaf(a)});
  CHECK_THROWS_AS(unchecked.conclude(), kernel::Refusal);

  Evaluation run(cancelling(), a + -a);
  run.rewrite({run.leaf(a)});
  CHECK_THROWS_AS(run.session.evaluate(run.evaluator, 0, {run.session.cite(run.fact)}), kernel::Refusal);
  CHECK(run.conclude().claim().right == zero);
  CHECK_THROWS_AS(run.session.evaluate(run.evaluator, 0, {}), kernel::Refusal);
  CHECK_THROWS_AS(run.session.evaluate(run.evaluator, 0, {run.session.cite(axiom(claim(a, eq, a)))}), kernel::Refusal);
  kernel::Session lawless(Signature(), run.budget);
  CHECK_THROWS_AS(lawless.evaluate(run.evaluator, 0, {lawless.cite(run.fact)}), kernel::Refusal);

  Evaluation stranger(cancelling(), a + -a);
  const kernel::Ref value = stranger.leaf(a);
  CHECK_THROWS_AS(stranger.evaluator.rewrite(run.equation, &value), kernel::Refusal);
}

TEST_CASE("an evaluation that was interrupted gives no result") {
  std::vector<Term> nested{a};
  while (nested.size() < 40) nested.push_back(nested.back() + nested.back());
  Budget budget;
  kernel::Evaluator evaluator(signature(), budget, kernel::Checks::on);
  CHECK_THROWS_AS(evaluator.next(), kernel::Refusal);
  evaluator.start({nested.back()});
  CHECK_THROWS_AS(evaluator.next(), LimitError);
  CHECK_THROWS_AS(evaluator.next(), kernel::Refusal);
  CHECK_THROWS_AS(static_cast<void>(evaluator.result(0)), kernel::Refusal);
}

TEST_CASE("a start that fails leaves nothing behind") {
  Budget budget;
  kernel::Evaluator evaluator(signature(), budget, kernel::Checks::on);
  CHECK_FALSE(budget.within(10, [&] { evaluator.start({a, f(g(f(g(c))))}); }));
  evaluator.start({f(b)});
  CHECK(evaluator.next() == kernel::kNothing);
  CHECK(evaluator.result(0) == f(b));
}
