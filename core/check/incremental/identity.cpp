#include "check/incremental/identity.hpp"

#include <map>
#include <memory>
#include <utility>

#include "check/theories/instance.hpp"

namespace modulo::check {
namespace {

bool says_the_same(const Entity& one, const Entity& other) {
  if (one.fact && other.fact) {
    return one.fact->defines == other.fact->defines && one.fact->original == other.fact->original &&
           one.fact->statement == other.fact->statement;
  }
  return one.rules && other.rules && one.rules->written == other.rules->written &&
         one.rules->rules == other.rules->rules;
}

const Entity* find_equal(const Entity& entity, const Snapshot& previous) {
  for (const Declaration* found : previous.scope().ever_named(Namespace::fact, entity.name)) {
    if (found->source == previous.source().get() && says_the_same(entity, *found->entity)) return found->entity;
  }
  return nullptr;
}

}  // namespace

void keep_identities(Declared& declared, const Snapshot& previous) {
  std::map<FactPtr, FactPtr> kept;
  const auto keep = [&](FactPtr& fact) {
    if (const auto found = kept.find(fact); found != kept.end()) fact = found->second;
  };
  // An instance's rule lists come after the facts that they hold.
  for (Entity& entity : declared.entities) {
    if (entity.space != Namespace::fact) continue;
    if (entity.rules && !kept.empty()) {
      auto list = std::make_shared<RuleList>(*entity.rules);
      for (RuleList::Rule& rule : list->rules) keep(rule.fact);
      entity.rules = std::move(list);
    }
    const Entity* before = find_equal(entity, previous);
    if (before == nullptr) continue;
    if (entity.fact) kept[entity.fact] = before->fact;
    entity.fact = before->fact;
    entity.rules = before->rules;
  }
  if (!declared.instance || kept.empty()) return;
  auto instance = std::make_shared<Instance>(*declared.instance);
  for (Instance::Part& part : instance->parts) {
    keep(part.copy.fact);
    for (FactPtr& equation : part.equations) keep(equation);
  }
  declared.instance = std::move(instance);
}

}  // namespace modulo::check
