// The meaning of Booleans, natural numbers, lists, pairs, options and functions, written without the library's
// definitions. Any other sort has a model in models.hpp.
#pragma once

#include <functional>
#include <optional>
#include <random>
#include <span>
#include <vector>

#include "models.hpp"
#include "term/term.hpp"

namespace modulo::library_test {

// Cheap to seed, as each call of a sampled function does.
using Random = std::minstd_rand;

struct Meaning {
  Value number = 0;
  std::vector<Meaning> parts;  // a list's elements, a pair's components, or an option's value
  std::function<Meaning(const Meaning&)> function;
};

Meaning sample_of(Sort sort, Random& random);

// Functions are compared on samples.
bool are_equal(const Meaning& one, const Meaning& other, Sort sort);

// Nothing if the operator is left to a model.
std::optional<Meaning> program_result(const Symbol& op, std::span<const Meaning> arguments);

bool is_permutation(const Meaning& one, const Meaning& other, Sort sort);

}  // namespace modulo::library_test
