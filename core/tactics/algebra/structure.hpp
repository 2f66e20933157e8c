// A semiring that `algebra` may use.
#pragma once

#include <vector>

#include "kernel/rules/polynomial.hpp"

namespace modulo::tactics {

struct Structure {
  kernel::Semiring ring;  // its sort may have variables
  // Each law of the semiring and of its powers that does not hold by ≡ is stated by one of these.
  std::vector<FactPtr> facts;
  bool raises_products = false;  // `(x * y) ^ n = x ^ n * y ^ n` is among them
};

}  // namespace modulo::tactics
