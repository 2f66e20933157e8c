#include "tactics/induction/name_supply.hpp"

#include <vector>

#include "term/function.hpp"

namespace modulo::tactics {
namespace {

std::vector<std::string> customary_names(Sort sort) {
  if (is_function(sort)) return {"f", "g"};
  if (sort.kind() == Sort::Kind::named) {
    if (sort.name() == "Nat") return {"n", "m", "k"};
    if (sort.name() == "List") return {"xs", "ys", "zs"};
    const char initial = sort.name()[0];
    // `h1`, `h2`, … are hypotheses.
    if (initial >= 'A' && initial <= 'Z' && initial != 'H')
      return {std::string(1, static_cast<char>(initial - 'A' + 'a'))};
  }
  return {"x", "y", "z"};
}

}  // namespace

void NameSupply::reserve_all(const Statement& statement) {
  for_each_term(statement, [&](const Term& term) {
    for_each_subterm(term, [&](const Term& node) {
      reserve(node.symbol()->name);
      return true;
    });
  });
}

std::string NameSupply::fresh(Sort sort, const std::string& preferred) {
  if (!preferred.empty() && take(preferred)) return preferred;
  const std::vector<std::string> customary = customary_names(sort);
  for (const std::string& name : customary) {
    if (take(name)) return name;
  }
  for (std::size_t& number = last_numbers_[customary[0]];;) {
    if (std::string name = customary[0] + std::to_string(++number); take(name)) return name;
  }
}

bool NameSupply::take(const std::string& name) {
  return taken_.insert(name).second && !(is_declared_ && is_declared_(name));
}

}  // namespace modulo::tactics
