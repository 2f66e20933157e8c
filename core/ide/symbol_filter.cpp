#include "ide/symbol_filter.hpp"

#include <algorithm>
#include <functional>

namespace modulo::ide {
namespace {

// Those that can make an operator vanish, under whichever relation they hold.
Laws vanishing_laws(const Signature& signature, const Symbol* op) {
  Laws all;
  if (op->parameters.size() != 2) return all;
  for (const Relation* relation : signature.relations_with_laws(op)) {
    const Laws laws = signature.laws(op, relation);
    all.idem = all.idem || laws.idem;
    if (laws.unit != nullptr) all.unit = laws.unit;
  }
  return all;
}

}  // namespace

SymbolFilter::SymbolFilter(const Signature& signature, const Term& subject, const Term& opposite)
    : signature_(signature) {
  for_each_subterm(opposite, [&](const Term& term) {
    if (const Symbol* unit = vanishing_laws(signature, term.symbol()).unit) present_.push_back(unit);
    return true;
  });
  for_each_subterm(subject, [&](const Term& term) {
    present_.push_back(term.symbol());
    return true;
  });
  std::sort(present_.begin(), present_.end(), std::less<>());
  present_.erase(std::unique(present_.begin(), present_.end()), present_.end());
}

bool SymbolFilter::admits(const Term& pattern) const {
  bool is_possible = true;
  std::vector<const Symbol*> units;
  std::vector<const Symbol*> missing_constants;
  for_each_subterm(pattern, [&](const Term& term) {
    if (!is_possible || term.is_variable()) return false;
    const Laws laws = vanishing_laws(signature_, term.symbol());
    if (laws.unit != nullptr) units.push_back(laws.unit);
    if (std::binary_search(present_.begin(), present_.end(), term.symbol(), std::less<>())) return true;
    if (term.arguments().empty()) {
      missing_constants.push_back(term.symbol());
    } else if (laws.unit == nullptr && !laws.idem) {
      is_possible = false;
    }
    return is_possible;
  });
  return is_possible && std::all_of(missing_constants.begin(), missing_constants.end(), [&](const Symbol* constant) {
           return std::find(units.begin(), units.end(), constant) != units.end();
         });
}

bool has_operator_with_unit(const Signature& signature, const Term& term) {
  bool found = false;
  for_each_subterm(term, [&](const Term& part) {
    found = found || vanishing_laws(signature, part.symbol()).unit != nullptr;
    return !found;
  });
  return found;
}

}  // namespace modulo::ide
