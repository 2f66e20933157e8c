#include "kernel/rules/data_rules.hpp"
#include "programs.hpp"
#include "refusal.hpp"

namespace modulo::programs {
namespace {

using kernel::Theorem;

struct DataRules {
  Budget budget;
  Signature laws = signature();
  kernel::Session session{laws, budget};
  Term j = theory::constant("j", kNat), k = theory::constant("k", kNat), ks = theory::constant("ks", kList);
  Claim absurd{theory::a, theory::lt, theory::a};

  Theorem given(Statement statement) { return session.cite(theory::axiom(std::move(statement))); }
  Theorem follows(const Term& left, const Term& right, const Claim& wanted) {
    return session.no_confusion(given(claim(left, eq, right)), wanted);
  }
};

void declare_with_field(Sort sort, Sort field) {
  signature().declare(
      DataType{sort, {case_of(op("base", {}, sort).symbol), case_of(op("step", {field}, sort).symbol)}});
}

}  // namespace

TEST_CASE("a data sort is inhabited, and holds itself only as a whole argument") {
  const auto sort_of = [](Sort argument) { return Sort::named("D", std::array{argument}); };
  const Sort own = sort_of(kAny);
  CHECK_NOTHROW(declare_with_field(own, own));
  CHECK_NOTHROW(declare_with_field(own, function_sort(kOption, kAny)));
  for (const Sort field : {function_sort(own, kNat), function_sort(kNat, own), kOption.with_arguments(std::array{own}),
                           sort_of(kNat), sort_of(own), Sort::variable(1, "b"), Sort::fixed(0, "a")}) {
    CHECK_THROWS_AS(declare_with_field(own, field), DataError);
  }
  CHECK_THROWS_AS(declare_with_field(sort_of(kNat), kNat), DataError);
  CHECK_THROWS_AS(declare_with_field(Sort::named("D", std::array{kAny, kAny}), kNat), DataError);
  CHECK_THROWS_AS(declare_with_field(function_sort(kAny, Sort::variable(1)), kNat), DataError);
  CHECK_THROWS_AS(declare_with_field(kList, kNat), DataError);

  const Term base = case_of(op("base", {}, own).symbol);
  CHECK_THROWS_AS(signature().declare(DataType{own, {}}), DataError);
  CHECK_THROWS_AS(signature().declare(DataType{own, {case_of(op("more", {own}, own).symbol)}}), DataError);
  CHECK_THROWS_AS(signature().declare(DataType{own, {base, base}}), DataError);
  CHECK_THROWS_AS(signature().declare(DataType{own, {base, nil}}), DataError);
  CHECK_THROWS_AS(Signature().declare(natural_numbers(zero.symbol(), add.symbol, one.symbol())), DataError);
  CHECK(signature().data_type(Sort::named("List", {}, Origin::library)) == nullptr);
  CHECK(signature().data_type(kOption.with_arguments(std::array{kNat}))->sort == kOption);
}

TEST_CASE("a constructor has no law for `=`, whichever is declared first") {
  const DataType data{theory::kT, {theory::a, case_of(theory::pair.symbol)}};
  Signature first = signature();
  first.declare(data);
  CHECK_THROWS_AS(first.declare(theory::pair.symbol, {.comm = true}), LawError);
  first.declare(Proper{theory::pair.symbol, {theory::sim, theory::sim}, theory::sim});
  CHECK_NOTHROW(first.declare(theory::pair.symbol, {.comm = true}, theory::sim));

  Signature second = signature();
  second.declare(theory::pair.symbol, {.comm = true});
  CHECK_THROWS_AS(second.declare(data), DataError);
  const Signature weaker = second.without_laws(std::array{theory::pair.symbol});
  CHECK_FALSE(weaker.laws(theory::pair.symbol).any());
  CHECK(weaker != second);
}

TEST_CASE_FIXTURE(DataRules, "an induction hypothesis is the statement at a field, with its premises and variables") {
  const Operator size = op("size", {kTree}, kNat);
  const auto at = [&](const Term& tree, const Term& other) {
    return forall({other}, {claim(size(tree), eq, other), claim(programs::f(other), eq, size(tree))});
  };
  const auto numbered = [](std::uint32_t index) { return Term::variable(index, "n", kNat); };
  Statement statement = at(t, n);
  statement.variables = {t, n};

  const std::vector<Term> fields = {Term::variable(0, "x1", kTree), Term::variable(1, "x2", kNat),
                                    Term::variable(2, "x3", kTree)};
  Statement step = at(node(fields[0], fields[1], fields[2]), numbered(3));
  step.variables.insert(step.variables.begin(), fields.begin(), fields.end());
  step.premises.insert(step.premises.begin(), {{"ih", at(fields[0], numbered(4))}, {"ih", at(fields[2], numbered(5))}});
  const Statement base = at(leaf, numbered(0));
  CHECK(kernel::induction_cases(laws, statement, budget) == std::vector{base, step});

  CHECK(session.induct(statement, {given(base), given(step)}).statement() == statement);
  CHECK_REFUSED(session.induct(statement, {given(base)}), "each case");
  CHECK_REFUSED(session.induct(statement, {given(step), given(base)}), "each case");
  step.premises[0].statement.premises.clear();
  CHECK_REFUSED(session.induct(statement, {given(base), given(step)}), "each case");
}

TEST_CASE_FIXTURE(DataRules, "induction needs a variable of a data sort, and keeps what its cases depend on") {
  CHECK_REFUSED(session.induct(claim(k, eq, k), {}), "needs a variable");
  CHECK_REFUSED(session.induct(forall({theory::x}, {claim(k, eq, j)}), {}), "not a data sort");
  CHECK_REFUSED(session.induct(forall({Term::variable(0, "o", kOption)}, {claim(k, eq, j)}), {}), "sort variable");

  const Statement statement = forall({m}, {claim(m, eq, zero)});
  const std::vector<Statement> cases = kernel::induction_cases(laws, statement, budget);
  const auto scope = session.open(forall({}, {cases[1], claim(k, eq, k)}));
  CHECK_FALSE(session.induct(statement, {session.chain(cases[0].conclusion), session.assume(scope, 0)}).is_finished());
}

TEST_CASE_FIXTURE(DataRules, "constructors are injective, distinct and finite") {
  using Kind = kernel::Confusion::Kind;
  CHECK(follows(cons(j, ks), cons(k, nil), {ks, eq, nil}).deduction().confusion.field == 1);
  CHECK(follows(cons(j, k, ks), cons(k, nil), {cons(k, ks), eq, nil}).deduction().confusion.field == 1);
  CHECK(follows(nil, cons(k, ks), absurd).deduction().confusion.kind == Kind::distinct);
  CHECK(follows(ks, cons(j, cons(k, ks)), absurd).deduction().confusion.kind == Kind::cyclic);
  CHECK(follows(add(j, number(99)), add(k, number(99)), {j, eq, k}).is_finished());
  CHECK(follows(zero, next(k), absurd).deduction().confusion.kind == Kind::distinct);

  const Operator tail = op("tail", {kList}, kList);
  CHECK_REFUSED(follows(cons(j, ks), cons(k, nil), absurd), "does not follow");
  CHECK_REFUSED(follows(cons(j, k, ks), cons(k, j, j, ks), {k, eq, j}), "does not follow");
  CHECK_REFUSED(follows(cons(j, ks), cons(j, ks), absurd), "does not follow");
  CHECK_REFUSED(follows(tail(ks), tail(nil), {ks, eq, nil}), "does not follow");
  CHECK_REFUSED(follows(nil, tail(ks), absurd), "does not follow");
  CHECK_REFUSED(follows(ks, cons(k, tail(ks)), absurd), "does not follow");
  CHECK_REFUSED(follows(add(j, k), add(k, j), {j, eq, k}), "does not follow");
  CHECK_REFUSED(follows(add(j, k), zero, absurd), "does not follow");
  CHECK_REFUSED(follows(k, add(k, j), absurd), "does not follow");
  CHECK_REFUSED(follows(one, next(zero), absurd), "does not follow");
  CHECK_REFUSED(follows(theory::a, theory::b, absurd), "not a data sort");
  const Relation* similar = declare_relation(Relation::Kind::equivalence, "~", kList);
  CHECK_REFUSED(session.no_confusion(given(claim(nil, similar, cons(k, ks))), absurd), "only for `=`");
  CHECK_REFUSED(session.no_confusion(given(forall({xs}, {claim(nil, eq, cons(k, xs))})), absurd), "instantiated");
}

TEST_CASE_FIXTURE(DataRules, "extensionality needs the functions to agree at a variable that neither holds") {
  const Term first = as_value(programs::f);
  const Term second = call(as_value(g), k);
  const Statement pointwise = forall({m}, {claim(call(first, m), eq, call(second, m))});
  CHECK(session.extensionality(given(pointwise)).statement() == claim(first, eq, second));

  const auto from = [&](const Statement& statement) { return session.extensionality(given(statement)); };
  CHECK_REFUSED(from(claim(call(first, k), eq, call(second, k))), "one variable");
  CHECK_REFUSED(from(forall({m}, {claim(m, eq, k), {.conclusion = pointwise.conclusion}})), "no premise");
  CHECK_REFUSED(from(forall({m}, {claim(call(first, m), eq, call(second, k))})), "not a call on the variable");
  CHECK_REFUSED(from(forall({m}, {claim(call(first, m), eq, call(call(as_value(g), m), m))})), "holds a variable");
  const Relation* below = declare_relation(Relation::Kind::preorder, "<=", kNat);
  CHECK_REFUSED(from(forall({m}, {claim(call(first, m), below, call(second, m))})), "needs an equation");
}

}  // namespace modulo::programs
