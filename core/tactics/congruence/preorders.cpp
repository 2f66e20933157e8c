#include "tactics/congruence/preorders.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>
#include <vector>

#include "tactics/congruence/congruence.hpp"

namespace modulo::tactics::congruence {
namespace {

bool is_preorder(Directed one) {
  return one.relation()->non_strict()->kind == Relation::Kind::preorder;
}

bool is_equivalence(const Relation* relation) {
  return relation->kind == Relation::Kind::equivalence;
}

// Whether it lets an argument be replaced up to an equivalence that completion does not use there.
bool carries_hidden_equivalence(const Signature& signature, const Proper& proper) {
  const Position known(equivalence_of(proper.result.relation()));
  for (std::size_t i = 0; i < proper.arguments.size(); ++i) {
    const Position below = signature.argument_position(known, proper.op, proper.sorts, i);
    if (!below.allows(equivalence_of(proper.arguments[i].relation()))) return true;
  }
  return false;
}

}  // namespace

const Relation* equivalence_of(const Relation* relation) {
  if (relation->is_symmetric()) return relation;
  const Relation* over = relation->non_strict()->over;
  return over != nullptr ? over : equality();
}

std::string unused_monotonicity(match::Matcher& matcher, const Goal& goal, std::span<const Relation* const> asked) {
  const Signature& signature = matcher.signature();
  std::vector<Proper> propers;
  std::vector<const Relation*> given;  // the relations of the hypotheses and of the laws
  boost::unordered_flat_set<const Symbol*> seen;
  const auto visit = [&](const Term& term) {
    matcher.budget().spend();
    if (!seen.insert(term.symbol()).second) return true;
    std::ranges::copy(signature.propers(term.symbol()), std::back_inserter(propers));
    std::ranges::copy(signature.relations_with_laws(term.symbol()), std::back_inserter(given));
    return true;
  };
  const auto look_at = [&](const Term& side) { for_each_subterm(side, visit); };
  for_each_term({.conclusion = goal.claim}, look_at);
  for (const FactPtr& hypothesis : goal.hypotheses) {
    if (!serves_congruence(*hypothesis)) continue;
    given.push_back(hypothesis->statement.conclusion.relation);
    for_each_term(hypothesis->statement, look_at);
  }

  const auto hides = [&](const Proper& proper) { return carries_hidden_equivalence(signature, proper); };
  const bool has_cargo = std::ranges::any_of(given, is_preorder) ||
                         (std::ranges::any_of(given, is_equivalence) && std::ranges::any_of(propers, hides));
  const auto carrier = std::ranges::find_if(propers, [&](const Proper& proper) {
    return is_preorder(proper.result) ? std::ranges::count(asked, proper.result.relation()) != 0
                                      : std::ranges::any_of(proper.arguments, is_preorder);
  });
  if (!has_cargo || carrier == propers.end()) return {};
  return "a preorder may pass through `" + carrier->op->name + "` in more ways than were tried";
}

}  // namespace modulo::tactics::congruence
