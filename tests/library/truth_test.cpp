// A false assumption in the library would let every user prove anything, so each is evaluated in a model.
#include <doctest/doctest.h>

#include <algorithm>
#include <array>
#include <random>
#include <string>
#include <vector>

#include "check/checker.hpp"
#include "check/report.hpp"
#include "library/library.hpp"
#include "programs.hpp"
#include "scale.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"

namespace modulo::library_test {
namespace {

constexpr int kTrials = 3000;

using Assignment = std::vector<Meaning>;  // by variable

// With fewer arguments than it takes, an operator is a function of the rest.
Meaning applied(const Symbol& op, const std::vector<Meaning>& arguments) {
  if (arguments.size() < op.parameters.size()) {
    return {.function = [&op, arguments](const Meaning& next) {
      std::vector<Meaning> more = arguments;
      more.push_back(next);
      return applied(op, more);
    }};
  }
  if (std::optional<Meaning> result = program_result(op, arguments)) return *result;
  const Model& model = model_of(op.parameters.empty() ? op.result : op.parameters.back());
  if (arguments.empty()) return {model.constants.at(op.name)};
  if (arguments.size() == 1) return {model.unary.at(op.name)(arguments[0].number)};
  return {model.binary.at(op.name)(arguments[0].number, arguments[1].number)};
}

Meaning evaluate(const Term& term, const Assignment& values) {
  const Symbol& op = *term.symbol();
  if (term.is_variable()) return values.at(op.index);
  if (op.form == Symbol::Form::curried) return applied(*op.of, {});
  if (term.arguments().size() > op.parameters.size()) return evaluate(unfold(term), values);
  std::vector<Meaning> arguments;
  for (const Term& argument : term.arguments()) arguments.push_back(evaluate(argument, values));
  return is_call(term) ? arguments[0].function(arguments[1]) : applied(op, arguments);
}

bool holds(const Claim& claim, const Assignment& values) {
  const Meaning left = evaluate(claim.left, values);
  const Meaning right = evaluate(claim.right, values);
  if (claim.relation == equality()) return are_equal(left, right, claim.left.sort());
  if (claim.relation->name == "~") return is_permutation(left, right, claim.left.sort());
  return model_of(claim.relation->sort).relations.at(claim.relation->name)(left.number, right.number);
}

// A variable often repeats an earlier one's value, or premises that are equations would hardly ever hold.
void draw(const std::vector<Term>& variables, Random& random, Assignment& values) {
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const std::size_t index = variables[i].symbol()->index;
    const std::size_t other = random() % (2 * variables.size());
    const bool repeats = other < i && variables[other].sort() == variables[i].sort();
    values.resize(std::max(values.size(), index + 1));
    values[index] = repeats ? values.at(variables[other].symbol()->index) : sample_of(variables[i].sort(), random);
  }
}

// Its own variables range over few values, so many draws try them all.
bool is_met(const Statement& premise, Random& random, Assignment& values) {
  REQUIRE(premise.premises.empty());
  for (int trial = 0; trial < (premise.variables.empty() ? 1 : 300); ++trial) {
    draw(premise.variables, random, values);
    if (!holds(premise.conclusion, values)) return false;
  }
  return true;
}

// A power with a larger exponent could overflow.
void keep_powers_small(const Statement& statement, Assignment& values) {
  bool has_power = false;
  for_each_term(statement, [&](const Term& term) {
    for_each_subterm(term, [&](const Term& part) {
      has_power = has_power || part.symbol()->name == "^";
      return !has_power;
    });
  });
  for (const Term& variable : statement.variables) {
    if (has_power && to_string(variable.sort()) == "Nat") values[variable.symbol()->index].number %= 3;
  }
}

struct Assertion {
  std::string name;
  Statement statement;
  bool is_copy = false;     // which gets fewer trials, and whose premises may be too rare to meet at its sort
  bool is_planted = false;  // a mistake, which may take all the trials to show
};

// True only if its premises were met at least once, and its conclusion each time.
bool is_confirmed(const Assertion& assertion) {
  const Statement& statement = assertion.statement;
  const int trials = assertion.is_copy ? kTrials / 20 : kTrials;
  Random random(1);
  bool met = assertion.is_copy;
  for (int trial = 0; trial < (met && !assertion.is_planted ? scaled(trials) : trials); ++trial) {
    Assignment values;
    draw(statement.variables, random, values);
    keep_powers_small(statement, values);
    const auto is_given = [&](const Premise& premise) { return is_met(premise.statement, random, values); };
    if (!std::ranges::all_of(statement.premises, is_given)) continue;
    if (!holds(statement.conclusion, values)) return false;
    met = true;
  }
  return met;
}

using Assertions = std::vector<Assertion>;

void add_laws(const Signature& signature, const Symbol* op, Assertions& all) {
  for (const Relation* relation : signature.relations_with_laws(op)) {
    const Laws laws = signature.laws(op, relation);
    for (const Law law : laws_in(laws)) {
      static constexpr std::array kNames{"assoc ", "comm ", "idem ", "left unit ", "right unit "};
      all.push_back(
          {kNames.at(static_cast<std::size_t>(law)) + op->name, statement_of({law, op, laws.unit, relation})});
    }
  }
  for (const Proper& proper : signature.propers(op)) all.push_back({"proper " + op->name, proper_statement(proper)});
}

void add_properties(const Relation* relation, Assertions& all) {
  if (relation->strict_of != nullptr) {
    for (const Statement& law : property_statements(relation)) all.push_back({"strict " + relation->name, law});
  }
  if (!relation->is_reflexive()) return;
  const Term x = Term::variable(0, "x", relation->sort);
  const Term y = Term::variable(1, "y", relation->sort);
  const Term z = Term::variable(2, "z", relation->sort);
  const auto given = [](const Claim& claim) { return Premise{"h", Statement{{}, {}, claim}}; };
  const Relation* finer = relation->over != nullptr ? relation->over : equality();
  const Claim forwards{x, relation, y};
  all.push_back({"reflexive " + relation->name, Statement{{x, y}, {given({x, finer, y})}, forwards}});
  all.push_back({"transitive " + relation->name,
                 Statement{{x, y, z}, {given(forwards), given({y, relation, z})}, {x, relation, z}}});
  if (relation->is_symmetric()) {
    all.push_back({"symmetric " + relation->name, Statement{{x, y}, {given(forwards)}, {y, relation, x}}});
  }
}

enum class Facts : std::uint8_t { own, imported_too };

// The facts, laws, morphisms and properties of relations in a script that the models do not bear out.
std::string unconfirmed(std::string_view script, Facts facts = Facts::own) {
  const check::SnapshotPtr snapshot = check::check_text(script);
  REQUIRE(check::report(*snapshot).is_success());
  const check::Scope& scope = snapshot->scope();
  Assertions all;
  for (const check::Declaration& named : scope.all(check::Namespace::fact)) {
    const FactPtr& fact = named.entity->fact;
    const bool counts = facts == Facts::imported_too || named.source == snapshot->source().get();
    if (fact && counts) all.push_back({fact->name, fact->statement, fact->original != nullptr, facts == Facts::own});
  }
  for (const auto& op : scope.all(check::Namespace::symbol)) add_laws(scope.signature(), op.entity->symbol, all);
  for (const auto& relation : scope.all(check::Namespace::relation)) add_properties(relation.entity->relation, all);
  REQUIRE(!all.empty());

  std::string names;
  for (const Assertion& assertion : all) {
    INFO(assertion.name);
    if (!is_confirmed(assertion)) names += (names.empty() ? "" : ", ") + assertion.name;
  }
  return names;
}

TEST_CASE("everything that the library asserts is true in a model") {
  std::string imports;
  for (const library::Script& script : library::scripts()) imports += "import " + std::string(script.name) + "\n";
  CHECK(unconfirmed(imports, Facts::imported_too) == "");
}

TEST_CASE("the models expose plausible mistakes") {
  CHECK(unconfirmed("import group\naxiom wrong: forall x y, (x * y)⁻¹ = x⁻¹ * y⁻¹") == "wrong");
  CHECK(unconfirmed("import lattice\naxiom wrong: forall x y z, x ⊓ (y ⊔ z) = x ⊓ y ⊔ x ⊓ z") == "wrong");
  CHECK(unconfirmed("import rational\naxiom wrong: forall x, x * x⁻¹ == 1") == "wrong");
  CHECK(unconfirmed("import nat\naxiom vacuous: forall x, x + 1 <= x => x = 0") == "vacuous");
  CHECK(unconfirmed("import nat\naxiom wrong: forall x y, (x - y) + y = x") == "wrong");
  CHECK(unconfirmed("import list\naxiom wrong: forall f : ('a -> 'a), map(f) ∘ map(f) = map(f)") == "wrong");
  CHECK(unconfirmed("import list\naxiom wrong: forall n (xs : List('a)), length(take(n, xs)) = n") == "wrong");
  CHECK(unconfirmed("import monoid\naxiom wrong: forall (x y : Monoid) n, (x * y) ^ n = x ^ n * y ^ n") == "wrong");
  CHECK(unconfirmed("import field\naxiom wrong: forall x : Field, x / x = 1") == "wrong");
  CHECK(unconfirmed("import module\naxiom wrong: forall a b v, a • b • v = b • a • v") == "wrong");
  CHECK(unconfirmed("import rational\naxiom wrong: forall x y : Rat, x < y => x + 1 <= y") == "wrong");
  CHECK(unconfirmed("import ring\ninstance * : comm") == "comm *");
  CHECK(unconfirmed("import int\ninstance gcd : idem") == "idem gcd");
  CHECK(unconfirmed("import int\nproper * : <=, <= -> <=") == "proper *");
  CHECK(unconfirmed("sort Int\nrelation <= : Int equivalence") == "symmetric <=");
}

}  // namespace
}  // namespace modulo::library_test
