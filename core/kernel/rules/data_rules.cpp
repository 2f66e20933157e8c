#include "kernel/rules/data_rules.hpp"

#include <algorithm>
#include <cstdint>
#include <string>
#include <utility>

#include "kernel/rules/session.hpp"
#include "kernel/rules/well_formed.hpp"

namespace modulo::kernel {
namespace {

const DataType& data_type_of(const Signature& signature, Sort sort) {
  const DataType* data = signature.data_type(sort);
  if (data == nullptr) throw Refusal(to_string(sort) + " is not a data sort");
  return *data;
}

// The statement with `value` for its first variable.
Statement at_value(Statement statement, const Term& value, std::uint32_t& next, Budget& budget) {
  for_each_term(statement, [&](const Term& term) {
    for_each_subterm(term, [&](const Term& node) {
      budget.spend();
      return node.has_variables();
    });
  });
  Substitution values;
  values.bind(statement.variables[0], value);
  statement.variables.erase(statement.variables.begin());
  return renumbered(statement, next, std::move(values));
}

Statement induction_case(const DataType& data, std::size_t index, const Statement& statement, Budget& budget) {
  const Sort sort = statement.variables[0].sort();
  std::uint32_t next = 0;
  std::vector<Term> fields;
  for (const Sort field : data.field_sorts(index, sort)) {
    fields.push_back(Term::variable(next, data.cases[index].arguments()[next].symbol()->name, field));
    ++next;
  }
  Statement whole = at_value(statement, data.construct(index, sort, fields), next, budget);
  std::vector<Premise> hypotheses;
  for (const Term& field : fields) {
    if (field.sort() != sort) continue;
    hypotheses.push_back({std::string(kInductionHypothesis), at_value(statement, field, next, budget)});
  }
  whole.variables.insert(whole.variables.begin(), fields.begin(), fields.end());
  whole.premises.insert(whole.premises.begin(), hypotheses.begin(), hypotheses.end());
  return whole;
}

bool is_below_constructors(const Signature& signature, const Term& part, const Term& whole, Budget& budget) {
  bool found = false;
  for_each_subterm(whole, [&](const Term& node) {
    budget.spend(1 + node.arguments().size());
    if (node.sort() != part.sort() || !signature.is_constructor(node.symbol())) return false;
    found = found || std::ranges::count(node.arguments(), part) != 0;
    return !found;
  });
  return found;
}

}  // namespace

std::vector<Statement> induction_cases(const Signature& signature, const Statement& statement, Budget& budget) {
  require_well_formed(statement);
  if (statement.variables.empty()) throw Refusal("an induction needs a variable");
  if (!sort_variables_of(statement).empty()) throw Refusal("an induction cannot generalise a sort variable");
  const DataType& data = data_type_of(signature, statement.variables[0].sort());
  std::vector<Statement> cases;
  cases.reserve(data.cases.size());
  for (std::size_t i = 0; i < data.cases.size(); ++i) cases.push_back(induction_case(data, i, statement, budget));
  return cases;
}

Confusion confusion_of(const Signature& signature, const Claim& known, const Claim& wanted, Budget& budget) {
  if (known.relation != equality()) throw Refusal("constructors are distinct and injective only for `=`");
  const DataType& data = data_type_of(signature, known.left.sort());
  const Term left = unfold(known.left);
  const Term right = unfold(known.right);
  const auto is_sum = [&](const Term& side) { return data.is_natural() && side.symbol() == data.plus(); };
  const auto is_case = [&](const Term& side) {
    return is_sum(side) ? side.arguments()[1].symbol() == data.one() : signature.is_constructor(side.symbol());
  };
  const auto is_field = [&](std::size_t i) {
    return wanted == Claim{left.arguments()[i], equality(), right.arguments()[i]};
  };

  if (left.symbol() != right.symbol()) {
    if (is_case(left) && is_case(right)) return {Confusion::Kind::distinct};
  } else if (is_sum(left)) {
    if (left.arguments()[1] == right.arguments()[1] && is_field(0)) return {Confusion::Kind::injective, 0};
  } else if (is_case(left)) {
    for (std::size_t i = 0; i < left.arguments().size(); ++i) {
      if (is_field(i)) return {Confusion::Kind::injective, i};
    }
  }
  if (is_below_constructors(signature, known.left, known.right, budget)) return {Confusion::Kind::cyclic};
  throw Refusal("the claim does not follow from the constructors of the equation");
}

}  // namespace modulo::kernel
