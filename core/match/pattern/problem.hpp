// Patterns, ready to be matched against many subjects.
//
// Units are dealt with before matching, as in the paper's reduction to the case without them: a variant gives some
// variables a unit, and is normalised again. Every solution is a solution of some variant in which no more units
// vanish. Variants are made only when needed, those with fewer units first, and solutions follow their order.
#pragma once

#include <deque>
#include <map>
#include <optional>
#include <set>

#include "match/matcher.hpp"
#include "match/run/machine.hpp"

namespace modulo::match {

// `values`, after its sort variables (in its terms too) are given the values of `sorts`.
Substitution specialise(Substitution values, const SortSubstitution& sorts);

class Problem {
 public:
  struct Root {
    Term pattern;
    PositionId position;
  };

  // How many operands of a product a match can take.
  struct Lengths {
    std::uint32_t least = kNone;
    std::uint32_t most = 0;
  };

  Problem(std::vector<Root> roots, Substitution given, Units units, Normaliser& normaliser, Bags& bags);

  // A visitor must not use the same Problem. These return false if it stopped them.
  bool solve(std::span<const Value> subjects, const std::function<bool(const Substitution&)>& visit);

  // The rest is for a single root.

  // Visits, once each, what would be left of a sum around each part that may match. The visitor may call `solve`.
  bool propose_parts(Id sum, const std::function<bool(Id leftover)>& visit);
  Lengths stretch_lengths(Id product);
  [[nodiscard]] bool is_constant() const;

  // The pattern's normal form, once some variables have been given units.
  struct Shape {
    Id pattern;
    Substitution units;
  };
  // One for each variant that can match. Nothing if there are more variants than `most`.
  std::optional<std::vector<Shape>> shapes(std::size_t most);
  // By variable, the units that the default rule forbids.
  [[nodiscard]] const std::map<std::uint32_t, const Symbol*>& hidden_units() const { return hidden_units_; }

 private:
  using GivenUnits = std::map<std::uint32_t, const Symbol*>;  // by variable

  struct Variant {
    Substitution values;
    GivenUnits units;
    Ids patterns;
    bool reuses_operand = false;  // its units make two operands of an `idem` operator one, so it matches nothing
    std::unique_ptr<Machine> whole;
    std::unique_ptr<Machine> part;
    HeadId part_head = kNone;
  };

  // Lets the variable of each argument of the form `n + 1`, `n + 2`, … be 0.
  void reveal_successors();
  void add_variant(Substitution values, GivenUnits units);
  void add_variants_of(const Variant& variant);
  bool merges_operands(const GivenUnits& units);
  Variant* variant(std::size_t index);
  // Visits each variable with the unit of the operator right above it, or null.
  void for_each_occurrence(const Variant& variant, const std::function<void(Id, const Symbol*)>& visit) const;
  [[nodiscard]] bool may_match(Id pattern, Id subject) const;
  [[nodiscard]] bool is_hidden_unit(std::uint32_t variable, const Symbol* value) const;
  // Writes the machine's solution into `solution`, unless its sorts or units rule it out.
  bool read_solution(const Variant& variant, Substitution& solution) const;

  std::vector<Root> roots_;
  Normaliser& normaliser_;
  Store& store_;
  Bags& bags_;
  GivenUnits hidden_units_;  // those that the default rule forbids
  std::deque<Variant> variants_;
  std::size_t expanded_ = 0;
  std::set<GivenUnits> known_variants_;
};

}  // namespace modulo::match
