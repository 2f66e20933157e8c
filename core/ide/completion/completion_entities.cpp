#include "ide/completion/completion_entities.hpp"

#include "check/steps/phrasing.hpp"
#include "ide/offers/step_text.hpp"

namespace modulo::ide {

bool may_have_sort(Sort sort, Sort expected) {
  if (!expected) return true;
  SortUnifier unifier;
  SortSubstitution ours;
  SortSubstitution theirs;
  try {
    const Sort renamed = unifier.rename(sort, ours);
    return unifier.unify(renamed, unifier.rename(expected, theirs));
  } catch (const LimitError&) {
    return false;
  }
}

Completion::Kind kind_of(const check::Entity& entity) {
  using Kind = Completion::Kind;
  if (entity.rules) return Kind::rules;
  if (entity.relation != nullptr) return Kind::relation;
  if (entity.symbol == nullptr) return Kind::sort;
  if (entity.symbol->parameters.empty()) return Kind::constant;
  return entity.symbol->fixity.kind == Fixity::Kind::none ? Kind::function : Kind::op;
}

std::string detail_of(const check::Entity& entity) {
  if (entity.rules) return check::counted(entity.rules->rules.size(), "rule");
  if (entity.relation != nullptr) return "relation on " + to_string(entity.relation->sort);
  if (entity.symbol == nullptr) return "sort " + to_string(entity.sort);
  if (entity.symbol->parameters.empty()) return to_string(entity.symbol->result);
  std::vector<Sort> sorts = entity.symbol->parameters;
  sorts.push_back(entity.symbol->result);
  return signature_text(sorts);
}

}  // namespace modulo::ide
