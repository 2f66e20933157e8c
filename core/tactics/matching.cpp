#include "tactics/matching.hpp"

#include <algorithm>
#include <array>
#include <unordered_set>

#include "term/hash.hpp"

namespace modulo::tactics {
namespace {

struct HashValues {
  std::size_t operator()(const std::vector<Term>& values) const {
    std::size_t hash = 0;
    for (const Term& value : values) hash = value ? mix_hash(hash, value.hash()) : hash;
    return hash;
  }
};

}  // namespace

match::Rule rule_of(const Use& use, bool backwards) {
  const Claim& claim = use.fact->statement.conclusion;
  return backwards ? match::backwards(claim, use.given) : match::forwards(claim, use.given);
}

match::Search search_for(const Fact& fact, match::Units units, match::Places places) {
  match::Search search{units_for(fact, units), places, {}};
  if (places == match::Places::shown) return search;
  std::vector<const Symbol*>& operators = search.more_operators;
  for (const Premise& premise : fact.statement.premises) {
    for_each_term(premise.statement, [&](const Term& term) {
      for_each_subterm(term, [&](const Term& node) {
        if (node.arguments().size() >= 2 && std::ranges::count(operators, node.symbol()) == 0) {
          operators.push_back(node.symbol());
        }
        return true;
      });
    });
  }
  return search;
}

Substitution settled(Substitution values) {
  for (Sort& sort : values.sorts) {
    if (sort && sort.has_variables()) sort = substitute(sort, values.sorts);
  }
  for (Term& value : values.terms) {
    if (value && value.has_sort_variables()) value = substitute(value, {{}, values.sorts});
  }
  return values;
}

bool match_claim(match::Matcher& matcher, const Claim& pattern, const Claim& subject, const Substitution& given,
                 const std::function<bool(const Substitution&)>& visit) {
  const std::array equations{
      match::Equation{pattern.left, subject.left, position_in_goal(subject.relation, Side::left)},
      match::Equation{pattern.right, subject.right, position_in_goal(subject.relation, Side::right)}};
  std::unordered_set<std::vector<Term>, HashValues> visible;
  return matcher.match(equations, given, match::Units::visible, [&](const Substitution& values) {
    visible.insert(values.terms);
    return visit(values);
  }) && matcher.match(equations, given, match::Units::any, [&](const Substitution& values) {
    return visible.contains(values.terms) || visit(values);
  });
}

}  // namespace modulo::tactics
