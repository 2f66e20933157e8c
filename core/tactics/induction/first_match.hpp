// Splits equations, of which the first that matches counts, into cases that do not overlap.
#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "tactics/induction/name_supply.hpp"
#include "term/limits.hpp"
#include "term/signature.hpp"

namespace modulo::tactics {

// At the sorts of the operator's signature. All have equally many patterns, which are valid.
struct WrittenEquation {
  std::vector<Term> patterns;
  Term right;
  SortSubstitution to_signature;  // from the sort variables that it was written with
};

struct SplitEquation {
  Statement statement;
  std::size_t source = 0;
  Substitution values;  // of the source's variables
};

struct FirstMatch {
  std::vector<SplitEquation> equations;
  std::vector<Term> missing;  // left sides. If there are any, the splitting may have stopped early.
};

// Throws LimitError past kMaxAddedEquations.
FirstMatch split_by_first_match(const Symbol* op, std::span<const WrittenEquation> written, const Signature& signature,
                                Budget& budget, const IsDeclared& is_declared);

}  // namespace modulo::tactics
