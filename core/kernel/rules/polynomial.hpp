// Polynomials over a semiring, for the rule `polynomial`. See docs/kernel.md.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <utility>
#include <vector>

#include "term/limits.hpp"
#include "term/statement.hpp"

namespace modulo::kernel {

// Of one polynomial: the factors of its monomials and the words of its coefficients.
inline constexpr std::uint64_t kMaxPolynomialSize = 1'000'000;

// Which operators to read as arithmetic. It asserts nothing: the rule asks for a proof of each of `semiring_laws`.
struct Semiring {
  Sort sort;
  const Relation* relation = equality();
  const Symbol* plus = nullptr;
  const Symbol* times = nullptr;
  const Symbol* zero = nullptr;
  const Symbol* one = nullptr;
  bool commutes = false;
  const Symbol* negate = nullptr;  // with `minus`, or neither
  const Symbol* minus = nullptr;
  const Symbol* power = nullptr;  // with the `+` and `1` of its exponents, or none of them
  const Symbol* exponent_plus = nullptr;
  const Symbol* exponent_one = nullptr;

  bool operator==(const Semiring&) const = default;
};

// Twelve for every semiring, then one if it commutes, two for negation and two for powers. Throws Refusal if the
// operators do not fit.
std::vector<Statement> semiring_laws(const Semiring& ring);

enum class Operation : std::uint8_t { atom, zero, one, numeral, sum, product, negation, difference, power };

// What a term of the semiring's sort does at its root. A power has an exponent that `count_of` can read.
Operation operation_of(const Term& term, const Semiring& ring);
// The value of an exponent that is a numeral leaf, or ones bracketed to the left. Zero for any other.
Natural count_of(Term exponent, const Semiring& ring);

// Each factor is the number of an atom and its exponent. Neighbours have different atoms, in increasing order if the
// semiring commutes.
using Monomial = std::vector<std::pair<std::size_t, Natural>>;
struct Coefficient {
  Natural magnitude = 1;
  bool is_negative = false;
};
using Polynomial = boost::unordered_flat_map<Monomial, Coefficient>;  // no coefficient is zero

// Multiplies out. Throws LimitError.
class Expander {
 public:
  Expander(const Semiring& ring, Budget& budget) : ring_(ring), budget_(budget) {}

  // Of `left`, less `right` if there is one.
  Polynomial expand(const Term& left, const Term& right = {});
  [[nodiscard]] const std::vector<Term>& atoms() const { return atoms_; }

 private:
  struct Sum;
  void add(Sum& sum, const Term& term, bool is_negated);
  Polynomial product(const Polynomial& left, const Polynomial& right, std::uint64_t still_to_come = 0);
  Polynomial power(const Polynomial& base, const Natural& exponent);

  Semiring ring_;
  Budget& budget_;
  std::vector<Term> atoms_;
  boost::unordered_flat_map<Term, std::size_t> numbers_;
};

}  // namespace modulo::kernel
