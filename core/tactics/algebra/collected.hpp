// A polynomial as it is written on paper.
#pragma once

#include <span>
#include <vector>

#include "kernel/rules/polynomial.hpp"

namespace modulo::tactics {

struct Summand {
  kernel::Coefficient coefficient;
  std::vector<std::pair<Term, Natural>> factors;  // atoms and their exponents
};

// The expansion of `left`, less `right` if there is one: highest degree first, and then in alphabetical order.
std::vector<Summand> expansion(const kernel::Semiring& ring, Budget& budget, const Term& left, const Term& right = {});

// A term with exactly that expansion.
Term written_polynomial(const kernel::Semiring& ring, std::span<const Summand> summands);

// These give `1` for no factors, and want a number that is not 0.
Term written_product(const kernel::Semiring& ring, std::span<const Term> factors);
Term written_number(const kernel::Semiring& ring, const Natural& number);
Term written_power(const kernel::Semiring& ring, const Term& base, const Natural& number);

}  // namespace modulo::tactics
