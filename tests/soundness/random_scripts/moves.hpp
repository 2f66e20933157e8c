// Rewrites that the product itself lists once relations and premises are ignored. Many are not valid.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "random_scripts/theory.hpp"

namespace modulo::random_scripts {

struct Move {
  const Rule* rule = nullptr;
  bool backwards = false;
  bool units = false;
  Formula step;      // from a term to its result, with the relation that a theorem is to claim
  std::string with;  // " with P := …", for the variables that matching leaves open
  std::size_t at = 1;
  std::size_t subst = 1;
  std::vector<Formula> premises;  // of this instance
};

// A move whose term holds a side of the rule, under at most `depth` operators. It has no result yet.
Move start_move(const Model& model, Random& random, const Rule& rule, std::size_t depth);
// A move from the result of another, likewise.
Move next_move(const Model& model, Random& random, const Rule& rule, const Move& previous);
// Gives each move one of its instances. The result of a move that has none is its own term.
void complete_moves(const Theory& theory, Random& random, std::vector<Move>& moves);

}  // namespace modulo::random_scripts
