#include "tactics/prover.hpp"

#include <doctest/doctest.h>

#include "kernel/theory.hpp"

using namespace modulo;
using namespace modulo::theory;
using namespace modulo::tactics;

namespace {

const FactPtr opp = axiom(forall({x}, {claim(x + -x, eq, zero)}));
const FactPtr shrink = axiom(forall({x}, {claim(x + x, le, x)}));
const FactPtr guarded = axiom(forall({x}, {claim(zero, lt, x), claim(f(x), eq, x)}));
const FactPtr transitive = axiom(forall({x, y, z}, {claim(x, lt, y), claim(y, lt, z), claim(x, lt, z)}));

struct Proof {
  explicit Proof(const Statement& statement) : prover(matcher, statement) {}

  Prover* operator->() { return &prover; }
  [[nodiscard]] FactPtr hypothesis(std::size_t index) const { return prover.goal().hypotheses.at(index); }
  [[nodiscard]] const Claim& claim() const { return prover.goal().claim; }
  bool is_done() { return prover.qed().has_value(); }

  template <class Step>
  StepError failure(Step step) {
    const auto before = prover.shared_goal();
    try {
      step();
    } catch (const StepError& error) {
      CHECK(prover.shared_goal() == before);
      return error;
    }
    FAIL("the step succeeded");
    return StepError(Reason::refused);
  }
  StepError failure(const Rewrite& request) {
    return failure([&] { prover.rewrite(request); });
  }

  Budget budget;
  match::Matcher matcher{signature(), budget};
  Prover prover;
};

}  // namespace

TEST_CASE("the paper's first example gives a finished theorem") {
  const Statement statement = forall({x, y, z}, {claim(x + y + z + -(z + x), eq, y)});
  Proof proof(statement);
  CHECK_FALSE(proof->rewrite({{opp}}).rival);
  proof->reflexivity();
  CHECK(proof->qed().value().statement() == statement);
  CHECK(proof->session().cited() == std::vector{opp});
  CHECK_THROWS_AS(proof->reflexivity(), StepError);
}

TEST_CASE("occurrences are numbered across both sides, with joined places last") {
  const FactPtr merge = axiom(forall({x}, {claim(x + x, eq, g(x))}));
  Proof proof(claim(f(a + a), eq, f(b + b)));
  std::vector<std::pair<Side, bool>> places;
  for_each_candidate(proof.matcher, proof->goal(), {.use = {merge}, .units = match::Units::any},
                     [&](const Candidate& one) {
                       places.emplace_back(one.side, one.instance.place.is_joined);
                       CHECK(one.at == places.size());
                       return true;
                     });
  REQUIRE(places.size() > 3);
  CHECK(places[1] == std::pair(Side::right, false));
  CHECK(places[2] == std::pair(Side::left, true));
  CHECK(places.back() == std::pair(Side::right, true));

  CHECK(proof.failure({.use = {merge}, .at = 3}).available == 2);
  CHECK(proof.failure({.use = {merge}, .at = 1, .subst = 2}).reason == Reason::subst_out_of_range);
  const Rewritten second = proof->rewrite({.use = {merge}, .at = 2});
  CHECK(proof.claim().right == f(g(b)));
  CHECK_FALSE((second.rival || second.is_peculiar));
  const Rewritten first = proof->rewrite({.use = {merge}, .units = match::Units::any});
  CHECK((first.rival && first.is_peculiar));
}

TEST_CASE("a failed rewrite says what would work") {
  Proof proof(claim(f(a + a), le, g(zero)));
  CHECK(proof.failure({{shrink}}).obstacle.value().op == f.symbol);
  CHECK(proof.failure({{axiom(forall({x}, {claim(f(x * (a + a)), eq, x)}))}}).matches_with_units);
  CHECK(proof.failure({{opp}}).matches_reversed);
  CHECK(proof.failure({{opp, {}, true}}).variables == std::vector{x});
  CHECK(proof.failure({{transitive}}).reason == Reason::plain_fact);
  CHECK(proof.failure([&] { proof->symmetry(); }).code() == Code::step);
  CHECK(proof.failure([&] { proof->qed(); }).code() == Code::open_goal);
}

TEST_CASE("a sort variable that nothing fixes is unbound") {
  const Sort any = Sort::variable(0);
  const Operator size{declare_symbol("size", {any}, kT)};
  Proof proof(claim(zero, eq, a));
  CHECK(proof.failure({{axiom(claim(zero, eq, size(constant("nil", any))))}}).sorts == std::vector{any});
}

TEST_CASE("inequations rewrite goals and hypotheses in opposite directions") {
  Proof goal(claim(-a, le, -(a + a)));
  goal->rewrite({.use = {shrink}, .side = Side::right});
  CHECK(goal.is_done());

  Proof assumed(forall({}, {claim(b + b, le, a + a), claim(b + b, le, a)}));
  CHECK(assumed.failure({.use = {shrink}, .side = Side::left, .hypothesis = assumed.hypothesis(0)}).code() ==
        Code::no_match);
  assumed->rewrite({.use = {shrink}, .hypothesis = assumed.hypothesis(0)});
  assumed->normalise(assumed.hypothesis(0));
  assumed->apply({assumed.hypothesis(0)});
  CHECK(assumed.is_done());
}

TEST_CASE("premises that do not close become goals, with the old hypotheses") {
  const FactPtr positive = axiom(forall({x}, {claim(zero, lt, x)}));
  Proof proof(forall({}, {claim(f(a), eq, b), claim(f(b), eq, a)}));
  const FactPtr old = proof.hypothesis(0);
  proof->rewrite({.use = {guarded}, .hypothesis = old});
  CHECK(std::ranges::equal(proof->goal(1).hypotheses, std::vector{old}));
  proof->rewrite({{guarded}});
  REQUIRE(proof->goal_count() == 3);
  proof->symmetry();
  proof->apply({proof.hypothesis(0)});
  CHECK(proof.claim() == Claim{zero, lt, b});
  proof->apply({positive});
  proof->close_by({{{positive}}});
  CHECK(proof.is_done());
}

TEST_CASE("hypotheses fix open variables, backtracking if need be") {
  Proof proof(forall({}, {claim(a, lt, one), claim(a, lt, b + c), claim(c + b, lt, c), claim(a, lt, c)}));
  CHECK(proof->apply({transitive}).is_complete());
  CHECK(proof.is_done());
  Proof bare(claim(a, lt, c));
  CHECK(bare.failure([&] { bare->apply({transitive}); }).variables == std::vector{y});
}

TEST_CASE("apply prefers the match whose premises close") {
  const FactPtr cancel = axiom(forall({x, y}, {claim(x, lt, y), claim(x + y, le, zero)}));
  Proof proof(forall({}, {claim(a + b, lt, zero), claim(a + b, le, zero)}));
  std::vector<bool> closes;
  for_each_application(proof.matcher, proof->goal(), {cancel}, [&](const Application& one) {
    closes.push_back(one.is_complete());
    return true;
  });
  CHECK(closes == std::vector{true, false, false, false});
  CHECK(proof.failure([&] { proof->apply({cancel}, 5); }).available == 4);
  CHECK(proof.failure([&] { proof->apply({transitive}); }).reason == Reason::fact_too_weak);
}

TEST_CASE("a quantified premise closes by a variant, or opens under fresh names") {
  const FactPtr fact = axiom(forall({y}, {forall({x}, {claim(x, lt, y), claim(f(x) + y, eq, x)}), claim(g(y), eq, y)}));
  Proof closed(forall({}, {forall({z}, {claim(z, lt, a), claim(z, eq, a + f(z))}), claim(g(a), eq, a)}));
  closed->apply({fact});
  CHECK(closed->goal_count() == 0);
  CHECK(closed.is_done());

  Proof opened(forall({x}, {claim(g(x), eq, x)}));
  opened->apply({fact});
  CHECK(opened->goal().locals.at(1).symbol()->name == "x'");
  opened->apply({axiom(forall({x, y}, {claim(x, lt, y), claim(f(x) + y, eq, x)}))});
  CHECK(opened.is_done());
}

TEST_CASE("have proves its statement first, at every sort") {
  const Sort any = Sort::variable(0);
  const Term item = Term::variable(0, "item", any);
  const Symbol* copy = declare_symbol("copy", {any}, any);
  const Statement copies = forall({item}, {claim(Term::apply(copy, any, {item}), eq, item)});
  for (const bool admits : {false, true}) {
    Proof proof(claim(Term::apply(copy, kT, {a}), eq, a));
    proof->have("first", copies);
    CHECK(proof->goal().hypotheses.empty());
    admits ? proof->admit() : proof->close_by({{{axiom(copies)}}});
    proof->have("second", copies, {{{proof.hypothesis(0)}}});
    proof->rewrite({{proof.hypothesis(1)}});
    CHECK(proof.is_done() == !admits);
  }
}

TEST_CASE("a calculation goes on after a bad line, and leaves what it does not reach") {
  Proof proof(claim(a + a + -a + b, le, b + b));
  Calculation bad(proof.prover, a);
  CHECK(proof.failure([&] { bad.check_start(); }).reason == Reason::calc_start);
  CHECK(proof.failure([&] { bad.add_line(eq, b + b, {}); }).reason == Reason::sides_differ);
  CHECK(proof.failure([&] { bad.add_line(lt, c + c, {}); }).reason == Reason::line_too_weak);
  CHECK_NOTHROW(bad.add_line(le, c, {{{shrink}}}));

  Calculation good(proof.prover, proof.claim().left);
  good.add_line(le, a + -a + b, {{{shrink}}});
  good.add_line(sim, b, {{{opp}}});
  good.finish();
  CHECK(proof.claim() == Claim{b, le, b + b});
}

TEST_CASE("a calculation under a relation with no laws has one line of it") {
  Proof proof(forall({}, {claim(a, lt, b), claim(b, eq, c), claim(a, lt, c)}));
  Calculation calc(proof.prover, a);
  CHECK(proof.failure([&] { calc.finish(); }).reason == Reason::no_plain_line);
  calc.add_line(lt, b, {{{proof.hypothesis(0)}}});
  CHECK(proof.failure([&] { Calculation(calc).add_line(lt, c, {}); }).reason == Reason::second_plain_line);
  calc.finish();
  CHECK(proof.claim() == Claim{b, eq, c});
  proof->apply({proof.hypothesis(1)});
  CHECK(proof.is_done());
}

TEST_CASE("thousands of steps leave the stack alone") {
  Proof proof(claim(a + -a, eq, zero));
  for (int i = 0; i < 10'000; ++i) {
    proof->symmetry();
    proof->transitivity(proof.claim().left);
    proof->reflexivity();
  }
  proof->rewrite({{opp}});
  CHECK(proof.is_done());
}
