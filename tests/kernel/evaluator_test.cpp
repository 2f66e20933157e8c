#include "kernel/evaluator/evaluator.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <functional>
#include <iterator>
#include <string_view>

#include "kernel/rules/session.hpp"
#include "kernel/theory.hpp"

using namespace modulo;
using namespace modulo::theory;

namespace {

// Stops at the root of `subject`, ready to rewrite it with `fact` in a context.
struct Evaluation {
  Evaluation(const Statement& statement, const Term& subject, const Term& context = hole,
             kernel::Checks checks = kernel::Checks::on, const Relation* relation = eq)
      : fact(axiom(statement)), evaluator(signature(), budget, checks, kernel::Sameness(relation)) {
    evaluator.watch(heap().head_for(subject.symbol(), subject.sort()));
    equation = evaluator.admit(statement, kernel::Direction::forwards, context, {});
    evaluator.start({subject});
    REQUIRE(evaluator.next() != kernel::kNothing);
  }

  kernel::Heap& heap() { return evaluator.heap(); }
  kernel::Ref leaf(const Term& term) { return heap().apply(heap().head_for(term.symbol(), term.sort()), {}); }
  void rewrite(const std::vector<kernel::Ref>& values) { evaluator.rewrite(equation, values.data()); }
  // With enough rubbish that the next rewrite collects it.
  void fill_heap() {
    const kernel::Ref argument = leaf(a);
    for (int i = 0; i < 20'000; ++i) heap().apply(heap().head_for(f.symbol, kT), {&argument, 1});
  }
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

// It turns `pair(x, y)` into `c` if both are `a`.
Statement guarded() {
  return forall({x, y}, {claim(x, eq, a), claim(y, eq, a), claim(pair(x, y), eq, c)});
}

bool is_called_invalid(const std::function<void()>& use) {
  try {
    use();
  } catch (const kernel::Refusal& refusal) {
    return std::string_view(refusal.what()) == "a reference is stale or forged";
  }
  return false;
}

bool admits(const Statement& statement, const Relation* relation, const Term& context = hole) {
  Budget budget;
  kernel::Evaluator evaluator(signature(), budget, kernel::Checks::on, kernel::Sameness(relation));
  try {
    evaluator.admit(statement, kernel::Direction::forwards, context, {});
  } catch (const kernel::Refusal&) {
    return false;
  }
  return true;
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

TEST_CASE("every way into the heap refuses a reference that is not a node") {
  // Constants, free applications, products, and the leaves and branches of a long sum.
  std::vector<Term> operands{f(a) * b * c};
  while (operands.size() < 40) operands.push_back(f(operands.back()));
  Evaluation run(forall({x}, {claim(g(x), eq, x)}), g(Term::apply(plus.symbol, kT, operands)));
  kernel::Heap& heap = run.heap();
  const kernel::HeadId sum = heap.head_for(plus.symbol, kT), unary = heap.head_for(f.symbol, kT);
  const kernel::Ref known = run.leaf(a), argument = heap.child(run.evaluator.frame().back(), 0);
  REQUIRE(heap.is_branch(sum, argument));

  std::vector<kernel::Ref> forged{UINT32_MAX, UINT32_MAX / 2};
  for (std::vector<kernel::Ref> nodes{argument}; !nodes.empty();) {
    const kernel::Ref node = nodes.back();
    nodes.pop_back();
    const std::uint32_t width = heap.width(node), words = 3 + width + (heap.head_of(node) == sum ? 2 + width : 0);
    for (std::uint32_t inside = 1; inside < words; ++inside) forged.push_back(node + inside);
    std::ranges::copy(heap.children(node), std::back_inserter(nodes));
  }
  std::ranges::sort(forged);
  forged.erase(std::unique(forged.begin(), forged.end()), forged.end());
  for (const kernel::Ref ref : forged) {
    CAPTURE(ref);
    const kernel::Operand operand{0, ref, 2};
    kernel::Heap::TermMemory memory;
    CHECK(is_called_invalid([&] { run.rewrite({ref}); }));
    CHECK(is_called_invalid([&] { heap.apply(unary, {&ref, 1}); }));
    CHECK(is_called_invalid([&] { heap.sum_of(sum, {&operand, 1}); }));
    CHECK(is_called_invalid([&] { heap.join(sum, ref, 0, known); }));
    CHECK(is_called_invalid([&] { heap.join(sum, known, 0, ref); }));
    CHECK(is_called_invalid([&] { heap.stretch(ref, 0, 2); }));
    CHECK(is_called_invalid([&] { static_cast<void>(heap.term(ref, memory)); }));
  }
  CHECK_THROWS_AS(heap.apply(kernel::kNoHead, {}), kernel::Refusal);
  CHECK_THROWS_AS(heap.join(unary, known, 0, known), kernel::Refusal);
  run.rewrite({argument});
  CHECK(run.conclude().claim().right.arguments().size() == operands.size());
}

TEST_CASE("a reference from before a collection is refused, unless it was pinned") {
  Evaluation run(forall({x}, {claim(f(x), eq, f(g(x)))}), f(a));
  run.fill_heap();
  const kernel::Ref value = run.leaf(a);
  const kernel::Ref stale = run.heap().apply(run.heap().head_for(g.symbol, kT), {&value, 1});
  run.heap().pins.push_back(stale);
  run.rewrite({value});
  REQUIRE(run.evaluator.next() != kernel::kNothing);
  CHECK(is_called_invalid([&] { run.rewrite({stale}); }));
  run.rewrite({run.heap().pins[0]});
  CHECK(run.conclude().claim().right == f(g(g(a))));
}

TEST_CASE("a collection refuses a pin that is not a node") {
  Evaluation run(cancelling(), a + -a);
  run.fill_heap();
  run.heap().pins.push_back(run.leaf(a) + 1);
  CHECK(is_called_invalid([&] { run.rewrite({run.leaf(a)}); }));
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

TEST_CASE("only equations whose variables a match binds are admitted") {
  CHECK(admits(forall({x}, {claim(f(x), eq, x)}), eq));
  const Term any = Term::variable(0, "x", Sort::variable(0));
  const Term polymorphic = Term::apply(declare_symbol("some", {}, Sort::variable(0)), Sort::variable(0));
  for (const Statement& statement :
       {forall({x}, {claim(f(x), le, x)}), forall({x}, {claim(f(x), sim, x)}), forall({x, y}, {claim(f(x), eq, x)}),
        claim(f(a), eq, x), forall({any}, {claim(any, eq, any)}), forall({x}, {claim(y, eq, a), claim(f(x), eq, x)}),
        forall({x, y}, {claim(y, eq, a), claim(f(x), eq, x)}),
        forall({}, {claim(polymorphic, eq, polymorphic), claim(a, eq, b)})}) {
    CHECK_FALSE(admits(statement, eq));
  }
}

TEST_CASE("a premise is admitted only if it holds of any two terms that are the same") {
  const auto given = [](const Statement& premise) { return forall({x}, {premise, claim(x * b, eq, x)}); };
  for (const Relation* relation : {eq, sim}) {
    CHECK(admits(given(claim(x, sim, a)), relation));
    CHECK(admits(given(claim(x, le, a)), relation));
    CHECK(admits(given(claim(x, eq, a)), relation) == (relation == eq));
    CHECK_FALSE(admits(given(claim(x, lt, a)), relation));
    CHECK_FALSE(admits(given(forall({y}, {claim(x * y, sim, a)})), relation));
    CHECK_FALSE(admits(given(forall({}, {claim(x, sim, b), claim(x, sim, a)})), relation));
  }
  const Relation* finer = declare_relation(Relation::Kind::preorder, "|", kT);
  CHECK_FALSE(admits(given(claim(x, finer, a)), sim));
}

TEST_CASE("a rewrite stands only if each of its premises comes out equal") {
  for (const Term& first : {a, b}) {
    for (const Term& second : {a, b}) {
      Evaluation run(guarded(), pair(first, second));
      run.rewrite({run.leaf(first), run.leaf(second)});
      REQUIRE(run.evaluator.next() == kernel::kNothing);
      REQUIRE(run.evaluator.confirm_premise() == (first == a));
      if (first == a) {
        REQUIRE(run.evaluator.next() == kernel::kNothing);
        REQUIRE(run.evaluator.confirm_premise() == (second == a));
      }
      CHECK(run.conclude().claim().right == (first == a && second == a ? c : pair(first, second)));
    }
  }
}

TEST_CASE("a premise cannot be passed over, or confirmed out of turn") {
  Evaluation run(guarded(), pair(a, b));
  CHECK_THROWS_AS(run.evaluator.confirm_premise(), kernel::Refusal);
  run.rewrite({run.leaf(a), run.leaf(b)});
  CHECK_THROWS_AS(run.evaluator.confirm_premise(), kernel::Refusal);  // its right side has not been made
  for (int times_over = 0; times_over < 3; ++times_over) CHECK_THROWS_AS(run.conclude(), kernel::Refusal);
  CHECK(run.evaluator.confirm_premise());
  CHECK_THROWS_AS(run.conclude(), kernel::Refusal);
  CHECK_FALSE(run.evaluator.confirm_premise());
  CHECK(run.conclude().claim().right == pair(a, b));
  CHECK_THROWS_AS(run.evaluator.confirm_premise(), kernel::Refusal);
  CHECK_THROWS_AS(static_cast<void>(run.evaluator.premise()), kernel::Refusal);
}

TEST_CASE("a rule cannot prove its own premise") {
  Evaluation run(forall({x}, {claim(f(x), eq, c), claim(f(x), eq, c)}), f(a));
  run.rewrite({run.leaf(a)});
  REQUIRE(run.evaluator.next() != kernel::kNothing);
  CHECK_THROWS_AS(run.rewrite({run.leaf(b)}), kernel::Refusal);
  run.rewrite({run.leaf(a)});
  for (int open = 2; open > 0; --open) {
    CHECK_THROWS_AS(run.conclude(), kernel::Refusal);
    CHECK_FALSE(run.evaluator.confirm_premise());
  }
  CHECK(run.conclude().claim().right == f(a));
}

TEST_CASE("a theorem with premises does not stand for the rule without them") {
  Evaluation run(forall({x, y}, {claim(pair(x, y), eq, c)}), pair(a, b));
  run.rewrite({run.leaf(a), run.leaf(b)});
  run.fact = axiom(guarded());
  CHECK_THROWS_AS(run.conclude(), kernel::Refusal);
}

TEST_CASE("under an equivalence an evaluation uses its laws, and proves no more than it") {
  Evaluation run(forall({x}, {claim(x * b, sim, c)}), b * a, hole, kernel::Checks::on, sim);
  run.rewrite({run.leaf(a)});
  CHECK(run.conclude().claim() == Claim{b * a, sim, c});

  Evaluation ordered(forall({x}, {claim(x * b, eq, c)}), b * a, hole, kernel::Checks::on, le);
  CHECK_THROWS_AS(ordered.rewrite({ordered.leaf(a)}), kernel::Refusal);
  CHECK(ordered.conclude().claim() == Claim{b * a, eq, b * a});
}

TEST_CASE("under an equivalence every operator must respect it") {
  CHECK(admits(forall({x}, {claim(blur(x), sim, x * x)}), sim, hole * y));
  CHECK_FALSE(admits(forall({x}, {claim(f(x), sim, x)}), sim));
  CHECK_FALSE(admits(forall({x}, {claim(blur(x), eq, x * f(x))}), sim));
  CHECK_FALSE(admits(forall({x}, {claim(f(x), sim, a), claim(blur(x), sim, x)}), sim));
  CHECK_FALSE(admits(forall({x}, {claim(blur(x), sim, x)}), sim, hole + y));
  CHECK_FALSE(admits(forall({x}, {claim(blur(x), le, x)}), sim));

  const Term leaving = Term::apply(declare_symbol("size", {kT}, Sort::named("Other")), Sort::named("Other"), {a * b});
  for (const Term& subject : {f(a * b), c * -(a * b), leaving}) {
    Budget budget;
    kernel::Evaluator evaluator(signature(), budget, kernel::Checks::on, kernel::Sameness(sim));
    CHECK_THROWS_AS(evaluator.start({subject}), kernel::Refusal);
    CHECK_THROWS_AS(evaluator.next(), kernel::Refusal);
  }
}

TEST_CASE("an instance of a polymorphic rule applies at its own sorts alone") {
  const Symbol* size = declare_symbol("size", {Sort::variable(0)}, kT);
  const Term other = constant("other", Sort::named("Other"));
  Evaluation run(forall({x}, {claim(Term::apply(size, kT, {x}), eq, c)}), Term::apply(size, kT, {other}));
  CHECK_THROWS_AS(run.rewrite({run.leaf(other)}), kernel::Refusal);
  CHECK_THROWS_AS(run.rewrite({run.leaf(a)}), kernel::Refusal);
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
