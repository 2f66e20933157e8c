// A numeral is that many ones, bracketed to the left. A few are spelt out, and more are one leaf that holds the count,
// so that time and memory follow the digits.
#pragma once

#include <cstdint>
#include <vector>

#include "term/term.hpp"

namespace modulo {

inline constexpr std::uint64_t kMostSpeltOnes = 16;

// A homogeneous operator spelt `+`.
inline bool is_plus(const Symbol* symbol) {
  return symbol->name == "+" && symbol->is_homogeneous();
}

// A constant spelt `1`.
inline bool is_one(const Symbol* symbol) {
  return symbol->name == "1" && symbol->parameters.empty() && symbol->kind == Symbol::Kind::declared &&
         symbol->form == Symbol::Form::plain;
}

// The head of the leaves. Throws std::invalid_argument unless `is_plus` and `is_one` hold.
const Symbol* numeral_symbol(const Symbol* plus, const Symbol* one);

// `count` ones, of which there must be some: spelt out up to kMostSpeltOnes, and past that a leaf.
Term numeral(const Symbol* plus, const Symbol* one, Sort sort, const Natural& count);

// A sum taken apart, however it is bracketed.
struct Summands {
  Natural ones;
  std::vector<Term> others;  // in the order written
};

// `zero`, if given, is left out. A term that is no sum is its own summand. Throws LimitError past kMaxOperands.
Summands summands_of(const Term& term, const Symbol* plus, const Symbol* one, const Symbol* zero = nullptr);
// The others and then the ones. There must be some of either, or a `zero`.
Term sum_of(Summands summands, Sort sort, const Symbol* plus, const Symbol* one, const Symbol* zero = nullptr);

}  // namespace modulo
