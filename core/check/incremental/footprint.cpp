#include "check/incremental/footprint.hpp"

#include <algorithm>

namespace modulo::check {

namespace {

std::vector<Footprint::Meaning> meanings_of(const Scope& scope, std::string_view name) {
  std::vector<Footprint::Meaning> meanings;
  for (const Declaration* one : scope.unrecorded().ever_named(Namespace::fact, name))
    meanings.push_back({one->entity->fact, one->entity->rules, one->is_weak, scope.is_visible(*one)});
  return meanings;
}

}  // namespace

void Footprint::note(const Scope& scope, std::string_view fact_name) {
  if (lookups.empty() || lookups.back().name != fact_name)
    lookups.push_back({std::string(fact_name), meanings_of(scope, fact_name)});
}

void Footprint::tidy() {
  std::sort(lookups.begin(), lookups.end(), [](const Lookup& a, const Lookup& b) { return a.name < b.name; });
  lookups.erase(
      std::unique(lookups.begin(), lookups.end(), [](const Lookup& a, const Lookup& b) { return a.name == b.name; }),
      lookups.end());
  std::sort(operators.begin(), operators.end(), std::less<>());
  operators.erase(std::unique(operators.begin(), operators.end()), operators.end());
  operators.shrink_to_fit();
}

bool Footprint::agrees_with(const Scope& scope) const {
  return std::ranges::all_of(lookups,
                             [&](const Lookup& lookup) { return meanings_of(scope, lookup.name) == lookup.meanings; });
}

}  // namespace modulo::check
