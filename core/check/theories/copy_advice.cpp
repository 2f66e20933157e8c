#include "check/theories/copy_advice.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <set>

#include "check/items/declared.hpp"
#include "check/scope/lookup.hpp"
#include "check/steps/phrasing.hpp"
#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"

namespace modulo::check {
namespace {

bool holds_instance_of(Sort general, std::span<const Sort> sorts) {
  std::vector<Sort> waiting(sorts.begin(), sorts.end());
  while (!waiting.empty()) {
    const Sort sort = waiting.back();
    waiting.pop_back();
    if (instantiates(general, sort)) return true;
    waiting.insert(waiting.end(), sort.arguments().begin(), sort.arguments().end());
  }
  return false;
}

}  // namespace

std::vector<Sort> sorts_in(const Claim& claim) {
  std::set<Sort> sorts;
  for (const Term* side : {&claim.left, &claim.right}) {
    if (!*side) continue;
    for_each_subterm(*side, [&](const Term& term) {
      sorts.insert(term.sort());
      return true;
    });
  }
  return {sorts.begin(), sorts.end()};
}

const Fact& copy_for(const Scope& scope, const Fact& fact, const Claim& claim) {
  if (fact.is_hypothesis) return fact;
  const std::vector<Sort> sorts = sorts_in(claim);
  const auto fits = [&](const Fact& one) { return holds_instance_of(one.statement.conclusion.left.sort(), sorts); };
  if (fits(fact)) return fact;
  for (const Entity* kin : scope.meanings(fact.name)) {
    if (kin->fact && &kin->fact->root() == &fact.root() && fits(*kin->fact)) return *kin->fact;
  }
  return fact;
}

std::string why_not_copied(const Scope& scope, const Fact& fact, std::span<const Sort> sorts) {
  if (fact.is_hypothesis || fact.original) return {};
  const std::vector<Sort> own = sorts_in(fact.statement.conclusion);
  std::vector<Sort> covered;
  for (const Declaration* kin : scope.overloads(Namespace::fact, fact.name)) {
    if (!kin->entity->fact) continue;
    std::ranges::copy(sorts_in(kin->entity->fact->statement.conclusion), std::back_inserter(covered));
  }
  for (const Item* item : scope.vocabulary_items()) {
    const Instance* instance = item->declared().instance.get();
    if (instance == nullptr) continue;
    for (const auto& [parameter, target] : instance->morphism.sorts) {
      const bool is_wanted = mentions_any(own, {&parameter, 1}) && holds_instance_of(target, sorts);
      if (!is_wanted || holds_instance_of(target, covered)) continue;
      const bool is_inside = std::ranges::any_of(
          item->theory()->steps, [&](const kernel::TheoryStep& step) { return step.fact.get() == &fact; });
      const std::string theory = syntax::backquoted(instance->theory);
      if (is_inside) {
        return note(
            fmt::format("`{}` is not copied to {}, as that instance of {} leaves out a definition that it mentions",
                        fact.name, sort_text(target), theory));
      }
      return note(fmt::format("`{}` is stated outside the theory {}, so it is not copied to {}", fact.name, theory,
                              sort_text(target))) +
             note("state it inside that theory, or in one that builds on it, and instantiate that");
    }
  }
  return {};
}

}  // namespace modulo::check
