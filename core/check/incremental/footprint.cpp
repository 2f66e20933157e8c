#include "check/incremental/footprint.hpp"

#include <algorithm>

namespace modulo::check {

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
  return std::all_of(lookups.begin(), lookups.end(), [&](const Lookup& lookup) {
    const Declaration* now = scope.find(Namespace::fact, lookup.name);
    if (now == nullptr) return !lookup.fact && !lookup.rules;
    return now->entity->fact == lookup.fact && now->entity->rules == lookup.rules;
  });
}

}  // namespace modulo::check
