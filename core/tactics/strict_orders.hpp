// What the tactics and the editor need to know of a strict order, beyond what `Directed` and `Position` say.
#pragma once

#include <vector>

#include "term/statement.hpp"

namespace modulo::tactics {

// Whether the fact may be used inside a term. A strict order counts there as its preorder.
inline bool can_rewrite(const Fact& fact) {
  return fact.statement.conclusion.relation->non_strict()->is_reflexive();
}

// The relation that is left to prove once the fact has rewritten a side of a goal in this context.
inline const Relation* relation_left(const Relation* goal, const Fact& fact, const Term& context) {
  return context.is_hole() && fact.statement.conclusion.relation == goal ? goal->non_strict() : goal;
}

// Those that the lines of a calculation for this goal can have, the strongest first.
inline std::vector<const Relation*> line_relations(const Relation* goal) {
  std::vector<const Relation*> relations{equality()};
  for (const Relation* relation : {goal->non_strict()->over, goal, goal->strict_of}) {
    if (relation != nullptr && relation != equality()) relations.push_back(relation);
  }
  return relations;
}

}  // namespace modulo::tactics
