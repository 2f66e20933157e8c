// Completing the use of a fact: closing its premises at once, which may fix variables that the match left open.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "tactics/goal.hpp"

namespace modulo::tactics {

struct Obligation {
  enum class Closed : std::uint8_t { no, by_reflexivity, by_hypothesis };

  Premise premise;  // with the substitution applied
  Closed closed = Closed::no;
  FactPtr hypothesis;
};

struct Application {
  FactPtr fact;
  Substitution substitution;
  std::vector<Obligation> premises;
  std::vector<Term> unbound;
  std::vector<Sort> unbound_sorts;
  bool is_bound_late = false;  // only a quantified hypothesis gave some variable its value

  [[nodiscard]] bool is_bound() const { return unbound.empty() && unbound_sorts.empty(); }
  // Whether it can be used and leaves no goal.
  [[nodiscard]] bool is_complete() const;
};

// Extends `matched` so as to bind every variable if it can, and then to close as many premises as it can.
Application best_application(match::Matcher& matcher, const Goal& goal, const FactPtr& fact,
                             const Substitution& matched);

// Visits the complete applications that extend `matched`, perhaps more than once. False if the visitor stopped it.
bool for_each_complete_application(match::Matcher& matcher, const Goal& goal, const FactPtr& fact,
                                   const Substitution& matched, const std::function<bool(const Application&)>& visit);

// How a statement without free variables is closed at once, if it is.
Obligation close_at_once(match::Matcher& matcher, const Goal& goal, Premise premise);

// Whether the sides are equal modulo the laws, under a reflexive relation.
bool is_trivial(match::Matcher& matcher, const Claim& claim);

// Whether `known` gives `wanted` as it stands, without turning it round.
bool gives(match::Matcher& matcher, const Claim& known, const Claim& wanted);

}  // namespace modulo::tactics
