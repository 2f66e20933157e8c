// Candidate rewrites: those that the product itself lists once relations and premises are ignored. Many are not valid.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "random_scripts/theory.hpp"

namespace modulo::random_scripts {

struct Candidate {
  const Rule* rule = nullptr;
  bool backwards = false;
  bool units = false;
  Formula step;      // from a term to its result, with the relation that a theorem is to claim
  std::string with;  // " with P := …", for the variables that matching leaves open
  std::size_t at = 1;
  std::size_t subst = 1;
  std::vector<Formula> premises;  // of this instance
};

// A candidate whose term holds a side of the rule, under at most `depth` operators. It has no result yet.
Candidate start_candidate(const Model& model, Random& random, const Rule& rule, std::size_t depth);
// A candidate from the result of another, likewise.
Candidate next_candidate(const Model& model, Random& random, const Rule& rule, const Candidate& previous);
// Gives each candidate one of its instances. The result of a candidate that has none is its own term.
void complete_candidates(const Theory& theory, Random& random, std::vector<Candidate>& candidates);

}  // namespace modulo::random_scripts
