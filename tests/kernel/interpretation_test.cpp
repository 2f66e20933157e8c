#include "kernel/rules/theory.hpp"

#include "programs.hpp"
#include "refusal.hpp"
#include "term/law_statements.hpp"

#include <array>
#include <functional>

namespace modulo::interpretations {
namespace {

using kernel::Interpretation;
using kernel::TheoryStep;
using kernel::Treatment;
using programs::op;
using theory::axiom;
using theory::claim;
using theory::eq;
using theory::forall;
using theory::kT;
using theory::Operator;
using Kind = TheoryStep::Kind;

const Sort kS = Sort::named("S");
const Operator dot = op("∙", {kS, kS}, kS), twice = op("twice", {kS}, kS), fresh = op("twice", {kT}, kT);
const Term e = theory::constant("e", kS), s = Term::variable(0, "x", kS);
const FactPtr kIdem = axiom(forall({s}, {claim(dot(s, s), eq, s)}));

// The parameters `S`, `∙` and `e`, and then these.
std::vector<TheoryStep> steps_with(std::vector<TheoryStep> more) {
  more.insert(more.begin(), {{.kind = Kind::sort, .sort = kS},
                             {.kind = Kind::symbol, .symbol = dot.symbol},
                             {.kind = Kind::symbol, .symbol = e.symbol()}});
  return more;
}

Morphism onto(const Operator& target) {
  return {{{kS, kT}}, {{dot.symbol, target.symbol}, {e.symbol(), theory::zero.symbol()}}, {}};
}

// A cursor that has passed the parameters.
struct Cursor {
  Cursor(std::vector<TheoryStep> more, Morphism morphism, std::map<const Symbol*, Treatment> treatments = {})
      : steps(steps_with(std::move(more))),
        at(steps, std::move(morphism), std::move(treatments), programs::signature(), budget) {
    for (int i = 0; i < 3; ++i) at.advance({});
  }

  kernel::Theorem cited(const Statement& statement) {
    return kernel::Session(at.signature(), budget).cite(axiom(statement));
  }

  Budget budget;
  std::vector<TheoryStep> steps;
  Interpretation at;
};

TheoryStep definition_of(const Operator& defined, const Term& body) {
  Budget budget;
  return {.kind = Kind::definition,
          .definition = std::make_shared<const kernel::Definition>(kernel::check_definition(
              defined.symbol, {forall({s}, {claim(defined(s), eq, body)})}, programs::signature(), budget))};
}

TheoryStep law_step(Kind kind, Laws laws) {
  return {.kind = kind, .law = LawDeclaration{dot.symbol, laws}};
}

}  // namespace

TEST_CASE("a theorem is copied only after each earlier assumption has its proof") {
  const FactPtr theorem = axiom(claim(dot(e, e), eq, e));
  Cursor cursor({{.kind = Kind::axiom, .fact = kIdem}, {.kind = Kind::theorem, .fact = theorem}}, onto(theory::pair));
  const Statement wanted = forall({theory::x}, {claim(theory::pair(theory::x, theory::x), eq, theory::x)});
  CHECK(cursor.at.obligations() == std::vector{wanted});

  CHECK_REFUSED(cursor.at.advance({}), "needs its theorem");
  CHECK_REFUSED(cursor.at.advance(std::array{cursor.cited(kIdem->statement)}), "another statement");
  CHECK_REFUSED(cursor.at.advance(std::array{kernel::Session({}, cursor.budget).cite(axiom(wanted))}), "other laws");

  CHECK(cursor.at.advance(std::array{cursor.cited(wanted)}).fact->original == kIdem);
  CHECK(cursor.at.cited().size() == 1);
  CHECK(cursor.at.advance({}).fact->statement == claim(theory::pair(theory::zero, theory::zero), eq, theory::zero));
  CHECK_REFUSED(cursor.at.advance({}), "no more steps");
}

TEST_CASE("a morphism moves all the parameters and nothing else") {
  const auto changed = [](const std::function<void(Morphism&)>& change) {
    Morphism morphism = onto(theory::pair);
    change(morphism);
    const Cursor cursor({}, morphism);
  };
  CHECK_REFUSED(changed([](Morphism& m) { m.symbols.erase(e.symbol()); }), "one image");
  CHECK_REFUSED(changed([](Morphism& m) { m.sorts.emplace_back(kS, programs::kNat); }), "one image");
  CHECK_REFUSED(changed([](Morphism& m) { m.symbols[theory::f.symbol] = theory::g.symbol; }), "not a parameter");
  CHECK_REFUSED(changed([](Morphism& m) { m.relations[eq] = theory::sim; }), "not a parameter");
  CHECK_THROWS_AS(changed([](Morphism& m) { m.symbols[dot.symbol] = programs::add.symbol; }), LawError);
}

TEST_CASE("assumed laws are obligations, and only those not in force are declared") {
  Cursor cursor({law_step(Kind::assumed_law, {.assoc = true, .comm = true})}, onto(theory::dist));
  const std::vector<Statement> wanted = cursor.at.obligations();
  CHECK(wanted ==
        std::vector{statement_of({Law::assoc, theory::dist.symbol}), statement_of({Law::comm, theory::dist.symbol})});
  CHECK(cursor.at.advance(std::array{cursor.cited(wanted.at(0)), cursor.cited(wanted.at(1))}).law ==
        LawDeclaration{theory::dist.symbol, {.assoc = true}});
  CHECK(cursor.at.signature().laws(theory::dist.symbol).assoc);
}

TEST_CASE("a law that holds at one sort is no law of a polymorphic operator") {
  const Operator either = op("either", {programs::kAny, programs::kAny}, programs::kAny);
  Cursor cursor({law_step(Kind::proved_law, {.comm = true})}, onto(either));
  CHECK_THROWS_WITH_AS(cursor.at.advance({}), doctest::Contains("wherever"), LawError);
  CHECK(!cursor.at.signature().laws(either.symbol).comm);
}

TEST_CASE("a definition is copied to a new operator, identified or left out") {
  const FactPtr about = axiom(claim(twice(e), eq, e));
  const std::vector<TheoryStep> steps{
      definition_of(twice, dot(s, s)), {.kind = Kind::theorem, .fact = about}, {.kind = Kind::axiom, .fact = about}};
  Morphism morphism = onto(theory::pair);
  CHECK_REFUSED(Cursor(steps, morphism).at.advance({}), "cannot stay fixed");

  Cursor without(steps, morphism, {{twice.symbol, Treatment::leave_out}});
  CHECK(!without.at.advance({}).definition);
  CHECK(without.at.is_left_out(twice.symbol));
  CHECK(!without.at.advance({}).fact);
  CHECK_THROWS_AS(without.at.advance({}), LawError);

  morphism.symbols[twice.symbol] = fresh.symbol;
  const std::vector equations{forall({theory::x}, {claim(fresh(theory::x), eq, theory::pair(theory::x, theory::x))})};
  CHECK(Cursor(steps, morphism, {{twice.symbol, Treatment::identify}}).at.obligations() == equations);
  CHECK(Cursor(steps, morphism, {{twice.symbol, Treatment::copy}}).at.advance({}).definition->equations == equations);

  const Operator again = op("again", {kS}, kS);
  morphism.symbols[again.symbol] = fresh.symbol;
  Cursor both({steps[0], definition_of(again, e)}, morphism,
              {{twice.symbol, Treatment::copy}, {again.symbol, Treatment::copy}});
  CHECK_THROWS_WITH_AS(both.at.advance({}), doctest::Contains("new operator"), LawError);
}

TEST_CASE("a data sort may not mention a parameter") {
  const Sort box = Sort::named("Box");
  Cursor cursor({{.kind = Kind::data, .data = DataType{box, {case_of(op("box", {kS}, box).symbol)}}}},
                onto(theory::pair));
  CHECK_THROWS_WITH_AS(cursor.at.advance({}), doctest::Contains("Box"), LawError);
}

TEST_CASE("the sort variables of an instance stay apart from those of a statement") {
  const Sort first = Sort::variable(0, "a");
  const Sort second = Sort::variable(1, "b");
  const auto option = [](Sort sort) { return Sort::named("Option", std::array{sort}); };
  const Sort hom = Sort::named("Hom", std::array{first, second});
  const Morphism morphism{{{kS, option(first)}, {hom, option(second)}}, {}, {}};
  CHECK(image(morphism, std::array{first, kS}) == std::vector{first, option(second)});
  CHECK(image(morphism, std::array{hom, kS}) ==
        std::vector{option(Sort::variable(0, "b")), option(Sort::variable(1, "a"))});
}

TEST_CASE("an image keeps the brackets of a flat term and the ones of a numeral") {
  const Operator sum = op("+", {kS, kS}, kS);
  const Term unit = theory::constant("1", kS);
  const Operator rightwards{declare_symbol("++", {kT, kT}, kT, {Fixity::Kind::infixr, 50})};
  const auto moved = [&](const Term& term, const Operator& target) {
    Budget budget;
    const Morphism morphism{{{kS, kT}}, {{sum.symbol, target.symbol}, {unit.symbol(), theory::one.symbol()}}, {}};
    return image(morphism, claim(term, eq, term), budget).conclusion.left;
  };
  const auto ones = [&](std::uint64_t count) { return numeral(sum.symbol, unit.symbol(), kS, count); };
  CHECK(moved(sum(unit, unit, unit), rightwards) == rightwards(rightwards(theory::one, theory::one), theory::one));
  CHECK(moved(ones(5000), theory::plus) == numeral(theory::plus.symbol, theory::one.symbol(), kT, 5000));
  CHECK(moved(ones(17), rightwards) == rightwards(moved(ones(16), rightwards), theory::one));
  CHECK_THROWS_AS(moved(ones(5000), rightwards), NumeralTooLarge);
}

}  // namespace modulo::interpretations
