// The steps `induction`, `cases` and `extensionality`. They throw as the Prover's own do.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "tactics/induction/name_supply.hpp"
#include "tactics/prover.hpp"

namespace modulo::tactics {

// For each case of a data type, a name for each of its fields.
using FieldNames = std::vector<std::vector<std::string>>;

struct Split {
  Term subject;  // a local of the goal, or for `cases` any ground term
  bool is_induction = false;
  std::string hypothesis = "this";  // for `cases` on a term that is no local
  // Any that are missing, empty or `_` are chosen. One that a local has hides it, so refuse it first: see `is_taken`.
  FieldNames names;
  IsDeclared is_declared;
};

// The data type to split on. Throws `not_a_variable` or `not_data`.
const DataType& data_type_for(const Signature& signature, const Goal& goal, const Split& split);
// Whether a local of this name is still in the goals of the cases.
bool is_taken(const Goal& goal, const Split& split, const std::string& name);
// The names that the fields will have. Throws as `data_type_for` does.
FieldNames field_names(const Signature& signature, const Goal& goal, const Split& split);

struct Case {
  Term pattern;                      // on `fields`
  std::vector<Term> fields;          // the new locals
  std::shared_ptr<const Goal> goal;  // for Prover::focus
};

// Replaces the first goal with one for each case, in the order of the data type.
std::vector<Case> split_goal(Prover& prover, const Split& split);

// Turns the first goal `f = g` into `f(x) = g(x)`. The new local hides any of its name; with no name, one is chosen.
// Throws `not_functions`.
void extensionality(Prover& prover, const std::string& name = {});

}  // namespace modulo::tactics
