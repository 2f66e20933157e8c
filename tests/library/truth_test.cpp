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
#include "models.hpp"
#include "scale.hpp"
#include "term/law_statements.hpp"

namespace modulo::library_test {
namespace {

constexpr int kTrials = 3000;

const Model& model_of(Sort sort) {
  return models().at(sort.kind() == Sort::Kind::named ? sort.name() : "");
}

// An operator belongs to the model of its last argument, or of its result if that argument may be of any sort.
const Model& model_of(const Symbol& op) {
  const bool by_argument = !op.parameters.empty() && op.parameters.back().kind() == Sort::Kind::named;
  return model_of(by_argument ? op.parameters.back() : op.result);
}

using Assignment = std::vector<Value>;  // by variable

Value evaluate(const Term& term, const Assignment& values) {
  const Symbol& op = *term.symbol();
  if (term.is_variable()) return values.at(op.index);
  const Model& model = model_of(op);
  const auto arguments = term.arguments();
  if (arguments.empty()) return model.constants.at(op.name);
  if (arguments.size() == 1) return model.unary.at(op.name)(evaluate(arguments[0], values));
  if (arguments.size() > 2) return evaluate(unfold(term), values);
  return model.binary.at(op.name)(evaluate(arguments[0], values), evaluate(arguments[1], values));
}

bool holds(const Claim& claim, const Assignment& values) {
  const Value left = evaluate(claim.left, values);
  const Value right = evaluate(claim.right, values);
  if (claim.relation == equality()) return left == right;
  return model_of(claim.relation->sort).relations.at(claim.relation->name)(left, right);
}

// A variable often repeats an earlier one's value, or premises that are equations would hardly ever hold.
Assignment draw(const std::vector<Term>& variables, std::mt19937& random) {
  Assignment values(variables.size());
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const Model& model = model_of(variables[i].sort());
    const std::size_t other = random() % (2 * variables.size());
    const bool repeats = other < i && &model_of(variables[other].sort()) == &model;
    values.at(variables[i].symbol()->index) =
        repeats ? values.at(variables[other].symbol()->index) : model.samples[random() % model.samples.size()];
  }
  return values;
}

// True only if its premises were met at least once, and its conclusion each time.
bool is_confirmed(const Statement& statement) {
  for (const Premise& premise : statement.premises) REQUIRE(premise.statement.is_claim());
  std::mt19937 random(1);
  bool met = false;
  for (int trial = 0; trial < (met ? scaled(kTrials) : kTrials); ++trial) {
    const Assignment values = draw(statement.variables, random);
    const auto is_met = [&](const Premise& premise) { return holds(premise.statement.conclusion, values); };
    if (!std::all_of(statement.premises.begin(), statement.premises.end(), is_met)) continue;
    if (!holds(statement.conclusion, values)) return false;
    met = true;
  }
  return met;
}

using Assertions = std::vector<std::pair<std::string, Statement>>;

void add_laws(const Signature& signature, const Symbol* op, Assertions& all) {
  for (const Relation* relation : signature.relations_with_laws(op)) {
    const Laws laws = signature.laws(op, relation);
    for (const Law law : laws_in(laws)) {
      static constexpr std::array kNames{"assoc ", "comm ", "idem ", "left unit ", "right unit "};
      all.emplace_back(kNames.at(static_cast<std::size_t>(law)) + op->name,
                       statement_of({law, op, laws.unit, relation}));
    }
  }
  for (const Proper& proper : signature.propers(op)) all.emplace_back("proper " + op->name, proper_statement(proper));
}

void add_properties(const Relation* relation, Assertions& all) {
  if (!relation->is_reflexive()) return;
  const Term x = Term::variable(0, "x", relation->sort);
  const Term y = Term::variable(1, "y", relation->sort);
  const Term z = Term::variable(2, "z", relation->sort);
  const auto given = [](const Claim& claim) { return Premise{"h", Statement{{}, {}, claim}}; };
  const Relation* finer = relation->over != nullptr ? relation->over : equality();
  const Claim forwards{x, relation, y};
  all.emplace_back("reflexive " + relation->name, Statement{{x, y}, {given({x, finer, y})}, forwards});
  all.emplace_back("transitive " + relation->name,
                   Statement{{x, y, z}, {given(forwards), given({y, relation, z})}, {x, relation, z}});
  if (relation->is_symmetric()) {
    all.emplace_back("symmetric " + relation->name, Statement{{x, y}, {given(forwards)}, {y, relation, x}});
  }
}

// The facts, laws, morphisms and properties of relations in a script that the models do not bear out.
std::string unconfirmed(std::string_view script) {
  const check::SnapshotPtr snapshot = check::check_text(script);
  REQUIRE(check::report(*snapshot).is_success());
  const check::Scope& scope = snapshot->scope();
  Assertions all;
  for (const FactPtr& fact : scope.facts()) all.emplace_back(fact->name, fact->statement);
  for (const auto& op : scope.all(check::Namespace::symbol)) add_laws(scope.signature(), op.entity->symbol, all);
  for (const auto& relation : scope.all(check::Namespace::relation)) add_properties(relation.entity->relation, all);
  REQUIRE(!all.empty());

  std::string names;
  for (const auto& [name, statement] : all) {
    INFO(name);
    if (!is_confirmed(statement)) names += (names.empty() ? "" : ", ") + name;
  }
  return names;
}

TEST_CASE("everything that the library asserts is true in a model") {
  for (const library::Script& script : library::scripts()) {
    INFO(std::string(script.name));
    CHECK(unconfirmed(script.text) == "");
  }
}

TEST_CASE("the models expose plausible mistakes") {
  CHECK(unconfirmed("import group\naxiom wrong: forall x y, (x * y)⁻¹ = x⁻¹ * y⁻¹") == "wrong");
  CHECK(unconfirmed("import lattice\naxiom wrong: forall x y z, x ⊓ (y ⊔ z) = x ⊓ y ⊔ x ⊓ z") == "wrong");
  CHECK(unconfirmed("import rational\naxiom wrong: forall x, x * x⁻¹ == 1") == "wrong");
  CHECK(unconfirmed("import nat\naxiom vacuous: forall x, x + 1 <= x => x = 0") == "vacuous");
  CHECK(unconfirmed("import ring\ninstance * : comm") == "comm *");
  CHECK(unconfirmed("import int\ninstance gcd : idem") == "idem gcd");
  CHECK(unconfirmed("import int\nproper * : <=, <= -> <=") == "proper *");
  CHECK(unconfirmed("sort Int\nrelation <= : Int equivalence") == "symmetric <=");
}

}  // namespace
}  // namespace modulo::library_test
