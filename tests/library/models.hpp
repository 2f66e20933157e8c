// A concrete meaning for each sort of the built-in library, chosen so that little holds by accident: the group is not
// Abelian, the lattice is not modular, and fractions are not reduced.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "term/sort.hpp"

namespace modulo::library_test {

// Each model packs its elements into one number.
using Value = std::int64_t;

struct Model {
  std::vector<Value> samples;
  std::map<std::string, Value> constants;
  std::map<std::string, Value (*)(Value)> unary;
  std::map<std::string, Value (*)(Value, Value)> binary;
  std::map<std::string, bool (*)(Value, Value)> relations;
};

// Every sort variable stands for the same three elements.
const Model& model_of(Sort sort);

}  // namespace modulo::library_test
