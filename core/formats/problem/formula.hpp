// First-order formulas over equations, and their clauses.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "formats/problem/problem.hpp"

namespace modulo::formats {

using FormulaId = std::size_t;

// The other connectives are written with these. An empty conjunction is true.
struct Formula {
  enum class Kind : std::uint8_t { equation, negation, conjunction, forall };

  Kind kind;
  std::vector<FormulaId> parts;
  ClaimId equation = 0;
  VariableId binds_from = kNoVariable;
};
// The last one is the whole, and the others are its parts.
using Formulas = std::vector<Formula>;

// For all values of its variables, if every premise holds then so does some conclusion.
struct Clause {
  std::vector<ClaimId> premises;
  std::vector<ClaimId> conclusions;
};

// Finds clauses whose conjunction is equivalent to a formula. It introduces no symbols: a quantifier that cannot move
// to the front stays on a premise. Throws Refusal.
class Clausifier {
 public:
  explicit Clausifier(Problem& problem) : problem_(problem) {}

  std::vector<Clause> clauses(const Formulas& formulas, const Location& location);
  // Refuses a clause without exactly one conclusion.
  ClaimId claim_of(const Clause& clause, VariableId binds_from = kNoVariable);

 private:
  std::vector<Clause> expand(FormulaId id, bool holds);
  std::vector<Clause> expand_here(const Formula& formula, bool holds);
  std::vector<Clause> either(std::vector<Clause> left, const std::vector<Clause>& right);
  Clause denial_of_forall(const Formula& formula);
  void spend(std::size_t steps);

  Problem& problem_;
  const Formulas* formulas_ = nullptr;
  Location location_;
  std::size_t premise_depth_ = 0;
  std::size_t steps_ = 0;
};

}  // namespace modulo::formats
