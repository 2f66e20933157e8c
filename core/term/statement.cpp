#include "term/statement.hpp"

#include <algorithm>

#include "platform/stack.hpp"

namespace modulo {
namespace {

void collect_sort_variables(Sort sort, std::vector<Sort>& found) {
  if (!sort.has_variables()) return;
  if (sort.kind() == Sort::Kind::variable && std::ranges::find(found, sort.index(), &Sort::index) == found.end()) {
    found.push_back(sort);
  }
  for (const Sort argument : sort.arguments()) platform::deep([&] { collect_sort_variables(argument, found); });
}

Statement rebound(const Statement& statement, std::uint32_t& next, Substitution& values) {
  Statement result;
  for (const Term& variable : statement.variables) {
    values.bind(variable,
                result.variables.emplace_back(Term::variable(next++, variable.symbol()->name, variable.sort())));
  }
  result.conclusion = substitute(statement.conclusion, values);
  for (const Premise& premise : statement.premises) {
    result.premises.push_back({premise.name, platform::deep([&] { return rebound(premise.statement, next, values); }),
                               premise.has_automatic_name});
  }
  return result;
}

}  // namespace

bool operator==(const Statement& left, const Statement& right) {
  return left.conclusion == right.conclusion && left.variables == right.variables &&
         std::ranges::equal(left.premises, right.premises, [](const Premise& one, const Premise& other) {
           return one.name == other.name && one.has_automatic_name == other.has_automatic_name &&
                  platform::deep([&] { return one.statement == other.statement; });
         });
}

Claim substitute(const Claim& claim, const Substitution& values) {
  return {substitute(claim.left, values), claim.relation, substitute(claim.right, values)};
}

Statement substitute(const Statement& statement, const Substitution& values) {
  Statement result{.conclusion = substitute(statement.conclusion, values)};
  for (const Term& variable : statement.variables) {
    if (!values.value_of(variable)) result.variables.push_back(substitute(variable, values));
  }
  for (const Premise& premise : statement.premises) {
    result.premises.push_back({premise.name, platform::deep([&] { return substitute(premise.statement, values); }),
                               premise.has_automatic_name});
  }
  return result;
}

Statement renumbered(const Statement& statement, std::uint32_t& next, Substitution values) {
  return rebound(statement, next, values);
}

void for_each_term(const Statement& statement, const std::function<void(const Term&)>& visit) {
  for (const Term& variable : statement.variables) visit(variable);
  for (const Premise& premise : statement.premises) platform::deep([&] { for_each_term(premise.statement, visit); });
  visit(statement.conclusion.left);
  visit(statement.conclusion.right);
}

std::vector<Sort> sort_variables_of(const Statement& statement) {
  std::vector<Sort> found;
  for_each_term(statement, [&](const Term& term) {
    if (!term.has_sort_variables()) return;
    for_each_subterm(term, [&](const Term& node) {
      collect_sort_variables(node.sort(), found);
      return node.has_sort_variables();
    });
  });
  return found;
}

std::vector<Sort> sort_variables_of(std::span<const Sort> sorts) {
  std::vector<Sort> found;
  for (const Sort sort : sorts) collect_sort_variables(sort, found);
  return found;
}

}  // namespace modulo
