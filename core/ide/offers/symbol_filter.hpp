// Rules out most facts without matching them, by the symbols that a goal's sides hold.
#pragma once

#include <set>
#include <vector>

#include "tactics/difference.hpp"
#include "tactics/goal.hpp"

namespace modulo::ide {

class SymbolFilter {
 public:
  // The signature must outlive this.
  SymbolFilter(const Signature& signature, const Claim& goal);

  // False only if the pattern has no instance in that side, even with `units`.
  [[nodiscard]] bool admits(const Term& pattern, tactics::Side side) const;
  // For sides that differ. False only if no single use of the fact, in either direction, leads from one to the other.
  [[nodiscard]] bool may_link(const Claim& fact) const;

  [[nodiscard]] bool mentions(const Symbol* symbol) const;

 private:
  using Symbols = std::vector<const Symbol*>;  // sorted by address, for look-up only

  [[nodiscard]] bool explains_difference(const Claim& fact) const;

  const Signature& signature_;
  Symbols left_;
  Symbols right_;
  Symbols one_sided_;  // those that only a fact can add or remove
};

// The symbols in the places where a goal's sides differ, and above them.
class DifferingSymbols {
 public:
  // The signature must outlive this.
  DifferingSymbols(const Signature& signature, const tactics::Difference& difference);

  // Whether the fact looks as if it could take away something that differs, or supply it. This is only a guess.
  [[nodiscard]] bool concern(const Claim& fact) const;

 private:
  const Signature& signature_;
  std::vector<const Symbol*> symbols_;  // sorted by address, for look-up only
};

// Whether an operator in the term has a unit, under any relation.
bool has_operator_with_unit(const Signature& signature, const Term& term);

// The sorts that occur in some claims, and the facts that speak of them.
class SortsAtHand {
 public:
  void add(const Claim& claim);
  // Whether its sides may have one of them.
  [[nodiscard]] bool admit(const Fact& fact) const;

 private:
  std::set<Sort> sorts_;
};

}  // namespace modulo::ide
