// Brings terms into a shape in which the kernel's expansion can compare them. The kernel takes an unknown function, or
// a power whose exponent is no numeral, for an atom, and compares atoms exactly.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <unordered_map>

#include "tactics/algebra/collected.hpp"
#include "tactics/algebra/reasoner.hpp"

namespace modulo::tactics {

// Those that cover the sort, each at that sort.
std::vector<Structure> structures_at(std::span<const Structure> structures, Sort sort);
// Whether the term's operator is one of the structure's.
bool is_arithmetic_of(const Structure& structure, const Term& term);

enum class Powers : std::uint8_t {
  split,  // `x ^ (2 * n + 1)` becomes `(x ^ n) ^ 2 * x`
  // Besides, a number in a base falls into primes, `(-1) ^ n` squares to 1, and neighbouring powers of one base are put
  // in order. That proves more, and reads worse.
  related,
  // Besides, a base that is written as a product or a power is taken apart before it is multiplied out.
  as_written,
};

class Collector {
 public:
  // Where several structures would do for an argument, it takes `preferred` if it can.
  Collector(Reasoner& reasoner, std::span<const Structure> structures, const Structure* preferred, Powers powers)
      : reasoner_(reasoner), structures_(structures), preferred_(preferred), powers_(powers) {}

  // To a term of the same shape, whose atoms are collected within.
  Conversion prepare(const Structure& structure, const Term& term);
  // To the polynomial as it is written on paper.
  Conversion collect(const Structure& structure, const Term& term);
  // A term of any sort, with each polynomial in it collected, as far as the equivalence reaches.
  Conversion tidy(const Term& term, const Relation* equivalence);
  // The one that `tidy` takes at a position: that of a structure, if it allows one.
  const Relation* equivalence_at(const Position& position, Sort sort);

  [[nodiscard]] bool has_met_open_exponent() const { return has_met_open_exponent_; }

 private:
  const std::vector<Structure>& at(Sort sort);
  Conversion multiplied_out(const Structure& structure, const Term& prepared);
  Conversion prepare_anew(const Structure& structure, const Term& term);
  Conversion prepare_operands(const Structure& structure, const Term& term);
  Conversion representative(const Term& atom, const Relation* equivalence);
  // With the conversions of the term's first arguments, where their positions allow them.
  Conversion inside(const Structure& structure, const Term& term, const std::vector<Conversion>& arguments);
  std::vector<Summand> expanded(const Structure& structure, const Term& prepared);

  // In powers.cpp.
  const Structure* exponents_of(const Structure& structure);
  Conversion split_power(const Structure& structure, const Structure& naturals, const Term& power);
  Conversion factored(const Structure& structure, const Term& base);
  Conversion raised(const Structure& structure, const Structure& naturals, const Term& base, const Summand& exponent);
  Conversion distributed(const Structure& structure, const Structure& naturals, const Term& power);
  Conversion flattened_tower(const Structure& structure, const Structure& naturals, const Term& tower);
  Conversion reduced_sign(const Structure& structure, const Structure& naturals, const Term& power);
  Conversion as_power(const Structure& structure, const Structure& naturals, const Term& factor);
  Conversion merged_powers(const Structure& structure, const Structure& naturals, const Term& product);

  Reasoner& reasoner_;
  std::span<const Structure> structures_;
  const Structure* preferred_;
  Powers powers_;
  bool has_met_open_exponent_ = false;
  std::unordered_map<Sort, std::vector<Structure>, boost::hash<Sort>> by_sort_;
  boost::unordered_flat_map<std::pair<Term, const Structure*>, Conversion> prepared_;
  boost::unordered_flat_map<std::pair<Term, const Relation*>, Conversion> tidied_;
  boost::unordered_flat_map<std::pair<Term, const Relation*>, Term> representatives_;  // by normal form
};

}  // namespace modulo::tactics
