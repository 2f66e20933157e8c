#include "ide/offers/symbol_filter.hpp"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <iterator>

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

bool holds(const std::vector<const Symbol*>& sorted, const Symbol* symbol) {
  return std::binary_search(sorted.begin(), sorted.end(), symbol, std::less<>());
}

// A numeral is a sum of ones, and an operator as a value may be called. Calls come and go with that.
void add_declared(const Symbol* symbol, std::vector<const Symbol*>& symbols) {
  if (symbol->form == Symbol::Form::plain) symbols.push_back(symbol);
  if (symbol->of != nullptr) symbols.push_back(symbol->of);
  if (symbol->one != nullptr) symbols.push_back(symbol->one);
}

// The symbols of `shown`, and the units of the operators in it and in `other`: a step may end in a unit that vanishes.
std::vector<const Symbol*> symbols_of(const Signature& signature, const Term& shown, const Term& other) {
  std::vector<const Symbol*> symbols;
  for (const Term* whole : {&shown, &other}) {
    for_each_subterm(*whole, [&](const Term& term) {
      if (whole == &shown) add_declared(term.symbol(), symbols);
      if (const Symbol* unit = vanishing_laws(signature, term.symbol()).unit) symbols.push_back(unit);
      return true;
    });
  }
  std::sort(symbols.begin(), symbols.end(), std::less<>());
  symbols.erase(std::unique(symbols.begin(), symbols.end()), symbols.end());
  return symbols;
}

}  // namespace

SymbolFilter::SymbolFilter(const Signature& signature, const Claim& goal)
    : signature_(signature),
      left_(symbols_of(signature, goal.left, goal.right)),
      right_(symbols_of(signature, goal.right, goal.left)) {
  std::set_symmetric_difference(left_.begin(), left_.end(), right_.begin(), right_.end(),
                                std::back_inserter(one_sided_), std::less<>());
  std::erase_if(one_sided_, [&](const Symbol* symbol) { return vanishing_laws(signature, symbol) != Laws(); });
}

bool SymbolFilter::mentions(const Symbol* symbol) const {
  return holds(left_, symbol) || holds(right_, symbol);
}

bool SymbolFilter::may_link(const Claim& fact) const {
  using enum tactics::Side;
  return ((admits(fact.left, left) && admits(fact.right, right)) ||
          (admits(fact.right, left) && admits(fact.left, right))) &&
         explains_difference(fact);
}

// A symbol that only one side of the goal has must be the fact's own, or be in a variable that the fact drops.
bool SymbolFilter::explains_difference(const Claim& fact) const {
  if (one_sided_.empty()) return true;
  const Symbols in_left = symbols_of(signature_, fact.left, fact.right);
  const Symbols in_right = symbols_of(signature_, fact.right, fact.left);
  const auto is_dropped = [&](const Symbol* symbol) {
    return symbol->kind == Symbol::Kind::variable && holds(in_left, symbol) != holds(in_right, symbol);
  };
  return std::any_of(in_left.begin(), in_left.end(), is_dropped) ||
         std::any_of(in_right.begin(), in_right.end(), is_dropped) ||
         std::all_of(one_sided_.begin(), one_sided_.end(),
                     [&](const Symbol* symbol) { return holds(in_left, symbol) || holds(in_right, symbol); });
}

bool SymbolFilter::admits(const Term& pattern, tactics::Side side) const {
  const Symbols& present = side == tactics::Side::left ? left_ : right_;
  bool is_possible = true;
  std::vector<const Symbol*> units;
  std::vector<const Symbol*> missing_constants;
  for_each_subterm(pattern, [&](const Term& term) {
    if (!is_possible || term.is_variable()) return false;
    const Laws laws = vanishing_laws(signature_, term.symbol());
    if (laws.unit != nullptr) units.push_back(laws.unit);
    if (term.symbol()->form != Symbol::Form::plain || holds(present, term.symbol())) return true;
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

DifferingSymbols::DifferingSymbols(const Signature& signature, const tactics::Difference& difference)
    : signature_(signature) {
  const auto note = [&](const Term& term) {
    symbols_.push_back(term.symbol());
    add_declared(term.symbol(), symbols_);
    return true;
  };
  for (const tactics::Mismatch& mismatch : difference.mismatches) {
    const Term* above = &difference.left;
    for (const std::uint32_t turn : mismatch.left_path) {
      note(*above);
      above = &above->arguments()[turn];
    }
    note(*above);
    for (const Term& term : mismatch.left) for_each_subterm(term, note);
    for (const Term& term : mismatch.right) for_each_subterm(term, note);
  }
  std::sort(symbols_.begin(), symbols_.end(), std::less<>());
  symbols_.erase(std::unique(symbols_.begin(), symbols_.end()), symbols_.end());
}

bool DifferingSymbols::concern(const Claim& fact) const {
  const auto fits = [&](const Term& term) { return term.is_variable() || holds(symbols_, term.symbol()); };
  // The operator of a sum says little, as the operands that both sides share stand under it too.
  const auto reaches = [&](const Term& side) {
    const bool is_sum = side.arguments().size() >= 2 && signature_.laws(side.symbol(), Position(fact.relation)).assoc;
    return is_sum ? std::ranges::any_of(side.arguments(), fits) : fits(side);
  };
  return reaches(fact.left) || reaches(fact.right);
}

bool has_operator_with_unit(const Signature& signature, const Term& term) {
  bool found = false;
  for_each_subterm(term, [&](const Term& part) {
    found = found || vanishing_laws(signature, part.symbol()).unit != nullptr;
    return !found;
  });
  return found;
}

void SortsAtHand::add(const Claim& claim) {
  for (const Term& side : {claim.left, claim.right}) {
    for_each_subterm(side, [&](const Term& part) {
      sorts_.insert(part.sort());
      return true;
    });
  }
}

bool SortsAtHand::admit(const Fact& fact) const {
  return std::ranges::any_of(sorts_,
                             [&](Sort sort) { return instantiates(fact.statement.conclusion.left.sort(), sort); });
}

}  // namespace modulo::ide
