#include "check/scope/definitions.hpp"

#include <algorithm>
#include <array>

#include "check/incremental/snapshot.hpp"
#include "check/items/declared.hpp"
#include "check/scope/loader.hpp"
#include "check/theories/instance.hpp"
#include "term/function.hpp"

namespace modulo::check {

namespace {

constexpr std::array<std::string_view, 4> kArithmeticLists{"natural_arithmetic", "nat_arithmetic", "int_arithmetic",
                                                           "rat_arithmetic"};

// The library's numbers are computed by its arithmetic. Unfolding these would count in ones, work against their laws,
// or show the algorithm behind them.
bool is_left_to_arithmetic(const Symbol& op) {
  constexpr std::array<std::string_view, 6> kSpellings{"*", "min", "max", "div", "gcd", "lcm"};
  return op.origin == modulo::Origin::library && op.result.name() == "Nat" &&
         std::ranges::find(kSpellings, op.name) != kSpellings.end();
}

// Unfolding it would undo the lists that decide Boolean algebras. That of `Bool` is a table of values, and does not.
bool is_abstract_xor(const Symbol& op) {
  return op.origin == modulo::Origin::library && op.name == "xor" && op.result.name() != "Bool";
}

void add_arithmetic(const Scope& scope, std::vector<tactics::Use>& rules) {
  for (const std::string_view name : kArithmeticLists) {
    for (const Declaration* list : scope.ever_named(Namespace::fact, name)) {
      if (!is_arithmetic_list(*list)) continue;
      for (const RuleList::Rule& rule : list->entity->rules->rules)
        rules.push_back({.fact = rule.fact, .backwards = rule.backwards, .is_arithmetic = true});
    }
  }
}

void add_copied_definitions(const Instance& instance, std::vector<tactics::Use>& rules) {
  for (const Instance::Part& part : instance.parts) {
    if (!part.copy.definition || is_left_to_arithmetic(*part.copy.definition->op)) continue;
    for (const FactPtr& equation : part.equations) rules.push_back({equation});
  }
}

void add_conditional(const Scope& scope, std::vector<tactics::Use>& rules) {
  for (const Declaration* named : scope.ever_named(Namespace::fact, "if")) {
    const FactPtr& fact = named->entity->fact;
    if (!fact || fact->defines == nullptr || !is_conditional(fact->defines)) continue;
    if (std::ranges::find(rules, fact, &tactics::Use::fact) == rules.end()) rules.push_back({fact});
  }
}

}  // namespace

std::vector<tactics::Use> all_definitions(const Scope& scope) {
  std::vector<tactics::Use> all;
  for (const Item* item : scope.vocabulary_items()) {
    const Declared* declared = &item->declared();
    if (declared->instance) add_copied_definitions(*declared->instance, all);
    if (!declared->definition || is_left_to_arithmetic(*declared->entities.front().symbol)) continue;
    for (const Entity& entity : declared->entities) {
      if (entity.fact) all.push_back({entity.fact});
    }
  }
  std::erase_if(all, [](const tactics::Use& equation) { return is_abstract_xor(*equation.fact->defines); });
  return all;
}

std::vector<tactics::Use> with_implicit_rules(const Scope& scope, std::vector<tactics::Use> listed,
                                              bool names_definitions) {
  const auto is_equation = [](const tactics::Use& use) { return use.fact->defines != nullptr; };
  const bool computes = names_definitions || std::ranges::any_of(listed, is_equation);
  add_conditional(scope, listed);
  if (computes) add_arithmetic(scope, listed);
  return listed;
}

std::vector<tactics::Use> default_rules(const Scope& scope) {
  return with_implicit_rules(scope, all_definitions(scope), true);
}

bool is_arithmetic_list(const Declaration& declaration) {
  return declaration.entity->rules && library_name(declaration.source->file()) &&
         std::ranges::find(kArithmeticLists, declaration.entity->name) != kArithmeticLists.end();
}

}  // namespace modulo::check
