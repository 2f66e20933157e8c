#include "tactics/algebra/collected.hpp"

#include <algorithm>
#include <numeric>

#include "term/numeral.hpp"

namespace modulo::tactics {
namespace {

// Variables and constants come before applications, and then names decide.
bool precedes_alphabetically(Term left, Term right) {
  for (;;) {
    if (left.arguments().empty() != right.arguments().empty()) return left.arguments().empty();
    if (left.symbol() != right.symbol()) return std::is_lt(compare(*left.symbol(), *right.symbol()));
    if (left.is_numeral()) return left.value() < right.value();
    const auto [one, other] = std::ranges::mismatch(left.arguments(), right.arguments());
    if (other == right.arguments().end()) return false;
    if (one == left.arguments().end()) return true;
    std::tie(left, right) = std::pair(*one, *other);
  }
}

struct RankedMonomial {
  Natural degree;
  kernel::Monomial factors;  // with each atom's place in the alphabet for its number
  kernel::Coefficient coefficient;
};

// Monomials of one degree compare as the words that they are when spelt out.
bool is_written_before(const RankedMonomial& left, const RankedMonomial& right) {
  if (left.degree != right.degree) return left.degree > right.degree;
  const auto [one, other] = std::ranges::mismatch(left.factors, right.factors);
  if (one == left.factors.end()) return false;
  if (one->first != other->first) return one->first < other->first;
  return one->second < other->second ? std::next(one)->first < other->first : one->first < std::next(other)->first;
}

Term written_summand(const kernel::Semiring& ring, const Summand& summand, bool is_negated) {
  std::vector<Term> factors;
  const Natural& magnitude = summand.coefficient.magnitude;
  if (magnitude != 1 || summand.factors.empty()) factors.push_back(written_number(ring, magnitude));
  for (const auto& [atom, exponent] : summand.factors) {
    if (ring.power != nullptr) {
      factors.push_back(written_power(ring, atom, exponent));
    } else {
      factors.insert(factors.end(), static_cast<std::size_t>(exponent.at_most(kMaxOperands)), atom);
    }
  }
  if (is_negated) factors[0] = Term::apply(ring.negate, ring.sort, {factors[0]});
  return written_product(ring, factors);
}

}  // namespace

std::vector<Summand> expansion(const kernel::Semiring& ring, Budget& budget, const Term& left, const Term& right) {
  constexpr std::uint64_t kStepsToSortAndWrite = 64;
  kernel::Expander expander(ring, budget);
  const kernel::Polynomial polynomial = expander.expand(left, right);
  const std::vector<Term>& atoms = expander.atoms();
  budget.spend(kStepsToSortAndWrite * (polynomial.size() + atoms.size()));

  std::vector<std::size_t> alphabet(atoms.size());
  std::iota(alphabet.begin(), alphabet.end(), 0);
  std::ranges::stable_sort(alphabet, precedes_alphabetically, [&](std::size_t atom) { return atoms[atom]; });
  std::vector<std::size_t> places(atoms.size());
  for (std::size_t place = 0; place < alphabet.size(); ++place) places[alphabet[place]] = place;

  std::vector<RankedMonomial> ranked;
  ranked.reserve(polynomial.size());
  for (const auto& [monomial, coefficient] : polynomial) {
    RankedMonomial& next = ranked.emplace_back(RankedMonomial{0, monomial, coefficient});
    for (auto& [atom, exponent] : next.factors) {
      atom = places[atom];
      next.degree += exponent;
    }
    if (ring.commutes) std::ranges::sort(next.factors);
  }
  std::ranges::sort(ranked, is_written_before);

  std::vector<Summand> summands;
  summands.reserve(ranked.size());
  for (const RankedMonomial& monomial : ranked) {
    Summand& summand = summands.emplace_back(Summand{monomial.coefficient, {}});
    for (const auto& [place, exponent] : monomial.factors)
      summand.factors.emplace_back(atoms[alphabet[place]], exponent);
  }
  return summands;
}

Term written_polynomial(const kernel::Semiring& ring, std::span<const Summand> summands) {
  if (summands.empty()) return Term::apply(ring.zero, ring.sort);
  std::vector<Term> added{written_summand(ring, summands[0], summands[0].coefficient.is_negative)};
  const auto sum = [&] { return added.size() == 1 ? added[0] : Term::apply(ring.plus, ring.sort, added); };
  for (const Summand& summand : summands.subspan(1)) {
    const Term next = written_summand(ring, summand, false);
    if (summand.coefficient.is_negative) {
      added = {Term::apply(ring.minus, ring.sort, {sum(), next})};
    } else {
      added.push_back(next);
    }
  }
  return sum();
}

Term written_product(const kernel::Semiring& ring, std::span<const Term> factors) {
  if (factors.empty()) return Term::apply(ring.one, ring.sort);
  return factors.size() == 1 ? factors[0] : Term::apply(ring.times, ring.sort, factors);
}

Term written_number(const kernel::Semiring& ring, const Natural& number) {
  if (is_plus(ring.plus) && is_one(ring.one)) return numeral(ring.plus, ring.one, ring.sort, number);
  // Under other spellings there are no numerals, so it is written in binary.
  const Term one = Term::apply(ring.one, ring.sort);
  const Term two = Term::apply(ring.plus, ring.sort, {one, one});
  Term written = one;
  for (std::size_t bit = number.bit_width() - 1; bit-- > 0;) {
    written = written == one ? two : Term::apply(ring.times, ring.sort, {written, two});
    if (number.bit(bit)) written = Term::apply(ring.plus, ring.sort, {written, one});
  }
  return written;
}

Term written_power(const kernel::Semiring& ring, const Term& base, const Natural& number) {
  if (number == 1) return base;
  const Term exponent = numeral(ring.exponent_plus, ring.exponent_one, ring.power->parameters[1], number);
  return Term::apply(ring.power, ring.sort, {base, exponent});
}

}  // namespace modulo::tactics
