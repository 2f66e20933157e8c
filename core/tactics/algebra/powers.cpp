// Powers whose exponents are not numerals. Each ends as a product of atoms `base ^ monomial`.
#include <algorithm>
#include <array>

#include "platform/stack.hpp"
#include "tactics/algebra/collector.hpp"

namespace modulo::tactics {
namespace {

constexpr std::uint64_t kLargestTrialDivisor = 1000;

Term power_in(const Structure& structure, const Term& base, const Term& exponent) {
  return Term::apply(structure.ring.power, structure.ring.sort, {base, exponent});
}

Term product_in(const Structure& structure, const Term& left, const Term& right) {
  return Term::apply(structure.ring.times, structure.ring.sort, {left, right});
}

Term sum_in(const Structure& structure, const Term& left, const Term& right) {
  return Term::apply(structure.ring.plus, structure.ring.sort, {left, right});
}

Term one_in(const Structure& structure) {
  return Term::apply(structure.ring.one, structure.ring.sort);
}

Term minus_one_in(const Structure& structure) {
  return Term::apply(structure.ring.negate, structure.ring.sort, {one_in(structure)});
}

bool is_power_in(const Structure& structure, const Term& term) {
  return term.symbol() == structure.ring.power && term.arguments().size() == 2;
}

bool has_open_exponent(const Structure& structure, Term term) {
  for (; is_power_in(structure, term); term = Term(term.arguments()[0])) {
    if (kernel::count_of(term.arguments()[1], structure.ring).is_zero()) return true;
  }
  return false;
}

// Takes the small primes out of the number.
std::vector<Term> prime_powers(const kernel::Semiring& ring, Natural& number, Budget& budget) {
  std::vector<Term> powers;
  for (std::uint64_t divisor = 2; divisor <= kLargestTrialDivisor && number != 1; ++divisor) {
    std::uint64_t count = 0;
    for (budget.spend(number.cost()); (number % divisor).is_zero(); budget.spend(number.cost())) {
      number = number / divisor;
      ++count;
    }
    if (count > 0) powers.push_back(written_power(ring, written_number(ring, divisor), count));
  }
  return powers;
}

std::vector<Term> factors_in(const Structure& structure, const Term& product, Budget& budget) {
  std::vector<Term> factors;
  for (std::vector<const Term*> waiting{&product}; !waiting.empty(); budget.spend()) {
    const Term& next = *waiting.back();
    waiting.pop_back();
    if (kernel::operation_of(next, structure.ring) != kernel::Operation::product) {
      factors.push_back(next);
      require_operand_count(factors.size());
      continue;
    }
    for (std::size_t i = next.arguments().size(); i-- > 0;) waiting.push_back(&next.arguments()[i]);
  }
  return factors;
}

}  // namespace

const Structure* Collector::exponents_of(const Structure& structure) {
  if (structure.ring.power == nullptr) return nullptr;
  const std::vector<Structure>& candidates = at(structure.ring.power->parameters[1]);
  const auto found = std::ranges::find_if(candidates, [&](const Structure& candidate) {
    return candidate.ring.plus == structure.ring.exponent_plus && candidate.ring.one == structure.ring.exponent_one;
  });
  return found == candidates.end() ? nullptr : &*found;
}

Conversion Collector::split_power(const Structure& structure, const Structure& naturals, const Term& power) {
  const Relation* relation = structure.ring.relation;
  const Conversion exponent = prepare(naturals, power.arguments()[1]);
  const std::vector<Summand> summands = expanded(naturals, exponent.to);
  const auto with_exponent = [&](const Term& term, const Term& wanted) {
    const Conversion collected =
        reasoner_.joined(equality(), {exponent, reasoner_.by_expansion(naturals, exponent.to, wanted)});
    return reasoner_.in_arguments(term, relation, [&](std::size_t index, const Term& argument, const Position&) {
      return index == 1 ? collected : Conversion::none(argument);
    });
  };
  if (summands.empty() || summands[0].factors.empty()) {
    const Conversion counted = with_exponent(power, written_polynomial(naturals.ring, summands));
    const Conversion rest = summands.empty()
                                ? reasoner_.by_fact(structure, counted.to, one_in(structure), {power.arguments()[0]})
                                : prepare(structure, counted.to);
    return reasoner_.joined(relation, {counted, rest});
  }
  has_met_open_exponent_ = true;
  const Conversion based = inside(structure, power, {factored(structure, power.arguments()[0])});
  const Term& base = based.to.arguments()[0];
  Conversion split = raised(structure, naturals, base, summands[0]);
  for (const Summand& summand : std::span(summands).subspan(1)) {
    const Conversion next = raised(structure, naturals, base, summand);
    const Term& first = split.from.arguments()[1];
    const Term& second = next.from.arguments()[1];
    const Conversion apart = reasoner_.by_fact(structure, power_in(structure, base, sum_in(naturals, first, second)),
                                               product_in(structure, split.from, next.from), {base, first, second});
    split = reasoner_.joined(relation, {apart, inside(structure, apart.to, {split, next})});
  }
  return reasoner_.joined(relation, {based, with_exponent(based.to, split.from.arguments()[1]), split});
}

// To a product of powers if an exponent can be given to each of them, and otherwise to the collected polynomial.
Conversion Collector::factored(const Structure& structure, const Term& base) {
  const kernel::Semiring& ring = structure.ring;
  if (powers_ == Powers::as_written) {
    if (is_power_in(structure, base)) return Conversion::none(base);
    if (structure.raises_products && kernel::operation_of(base, ring) == kernel::Operation::product) {
      return reasoner_.in_arguments(
          base, ring.relation, [&](std::size_t, const Term& factor, const Position& position) {
            return position.allows(ring.relation) ? factored(structure, factor) : Conversion::none(factor);
          });
    }
  }
  Conversion collected = collect(structure, base);
  const std::vector<Summand> summands = expanded(structure, collected.to);
  if (summands.size() != 1) return collected;
  Natural number = summands[0].coefficient.magnitude;
  std::vector<Term> factors;
  if (powers_ != Powers::split) factors = prime_powers(ring, number, reasoner_.matcher().budget());
  if (summands[0].coefficient.is_negative) factors.push_back(minus_one_in(structure));
  if (number != 1) factors.push_back(written_number(ring, number));
  for (const auto& [atom, count] : summands[0].factors) factors.push_back(written_power(ring, atom, count));
  if (factors.size() > 1 && !structure.raises_products) return collected;
  return reasoner_.joined(ring.relation,
                          {collected, reasoner_.by_expansion(structure, collected.to, written_product(ring, factors))});
}

// From the power with one summand for its exponent.
Conversion Collector::raised(const Structure& structure, const Structure& naturals, const Term& base,
                             const Summand& exponent) {
  const Term count = written_number(naturals.ring, exponent.coefficient.magnitude);
  if (exponent.factors.empty()) return Conversion::none(power_in(structure, base, count));
  const Term monomial = written_polynomial(naturals.ring, std::array{Summand{{}, exponent.factors}});
  Conversion once = distributed(structure, naturals, power_in(structure, base, monomial));
  if (exponent.coefficient.magnitude == 1) return once;
  const Term tower = power_in(structure, once.from, count);
  return reasoner_.joined(structure.ring.relation, {reasoner_.reversed(flattened_tower(structure, naturals, tower)),
                                                    inside(structure, tower, {once})});
}

// Takes a monomial exponent into the factors of the base.
Conversion Collector::distributed(const Structure& structure, const Structure& naturals, const Term& power) {
  const Relation* relation = structure.ring.relation;
  const Term base = unfold(power.arguments()[0]);
  const Term& exponent = power.arguments()[1];
  const kernel::Operation operation = kernel::operation_of(base, structure.ring);
  if (operation == kernel::Operation::one) return reasoner_.by_fact(structure, power, base, {exponent});
  if (is_power_in(structure, base)) {
    const Conversion flat = flattened_tower(structure, naturals, power);
    return reasoner_.joined(relation, {flat, prepare(structure, flat.to)});
  }
  if (operation != kernel::Operation::product || !structure.raises_products) return Conversion::none(power);
  std::vector<Conversion> halves;
  for (const Term& half : base.arguments()) {
    halves.push_back(
        platform::deep([&] { return distributed(structure, naturals, power_in(structure, half, exponent)); }));
  }
  const Conversion apart = reasoner_.by_fact(structure, power, product_in(structure, halves[0].from, halves[1].from),
                                             {base.arguments()[0], base.arguments()[1], exponent});
  return reasoner_.joined(relation, {apart, inside(structure, apart.to, halves)});
}

// From `(x ^ m) ^ n` to `x ^ (m * n)`.
Conversion Collector::flattened_tower(const Structure& structure, const Structure& naturals, const Term& tower) {
  const Term lower = unfold(tower.arguments()[0]);
  const std::vector<Term> values{lower.arguments()[0], lower.arguments()[1], tower.arguments()[1]};
  const Term flat = power_in(structure, values[0], product_in(naturals, values[1], values[2]));
  return reasoner_.reversed(reasoner_.by_fact(structure, flat, tower, values));
}

// From `((-1) ^ n) ^ 2` to `1`, and likewise for the other numerals. Any other power stays.
Conversion Collector::reduced_sign(const Structure& structure, const Structure& naturals, const Term& power) {
  const Term& lower = power.arguments()[0];
  if (structure.ring.negate == nullptr || !is_power_in(structure, lower) ||
      lower.arguments()[0] != minus_one_in(structure)) {
    return Conversion::none(power);
  }
  const Term sign = power_in(structure, lower.arguments()[0], power.arguments()[1]);
  const Term swapped = power_in(structure, sign, lower.arguments()[1]);
  const Conversion computed =
      inside(structure, swapped,
             {reasoner_.by_expansion(structure, sign, written_polynomial(structure.ring, expanded(structure, sign)))});
  const bool is_one = computed.to.arguments()[0] == one_in(structure);
  return reasoner_.joined(
      structure.ring.relation,
      {flattened_tower(structure, naturals, power), reasoner_.reversed(flattened_tower(structure, naturals, swapped)),
       computed, is_one ? distributed(structure, naturals, computed.to) : Conversion::none(computed.to)});
}

// To a power whose base is collected, and is written as no power.
Conversion Collector::as_power(const Structure& structure, const Structure& naturals, const Term& factor) {
  std::vector<Conversion> parts{Conversion::none(factor)};
  if (!is_power_in(structure, factor)) {
    const Term first_power = power_in(structure, factor, one_in(naturals));
    parts.push_back(reasoner_.reversed(reasoner_.by_fact(structure, first_power, factor, {factor})));
  }
  while (is_power_in(structure, parts.back().to.arguments()[0])) {
    parts.push_back(flattened_tower(structure, naturals, parts.back().to));
  }
  const Term power = parts.back().to;
  parts.push_back(inside(structure, power, {collect(structure, power.arguments()[0])}));
  return reasoner_.joined(structure.ring.relation, parts);
}

// Powers of one base commute even where `*` does not. So neighbours are merged, and then split in the usual order.
Conversion Collector::merged_powers(const Structure& structure, const Structure& naturals, const Term& product) {
  const Relation* relation = structure.ring.relation;
  std::vector<Conversion> runs;
  for (const Term& factor : factors_in(structure, product, reasoner_.matcher().budget())) {
    Conversion run = Conversion::none(factor);
    while (!runs.empty() && (has_open_exponent(structure, runs.back().to) || has_open_exponent(structure, run.to))) {
      const Conversion left = reasoner_.joined(relation, {runs.back(), as_power(structure, naturals, runs.back().to)});
      const Conversion right = reasoner_.joined(relation, {run, as_power(structure, naturals, run.to)});
      const std::vector<Term> values{left.to.arguments()[0], left.to.arguments()[1], right.to.arguments()[1]};
      if (values[0] != right.to.arguments()[0]) break;
      const Conversion both = inside(structure, product_in(structure, left.from, right.from), {left, right});
      const Term merged = power_in(structure, values[0], sum_in(naturals, values[1], values[2]));
      run =
          reasoner_.joined(relation, {both, reasoner_.reversed(reasoner_.by_fact(structure, merged, both.to, values))});
      runs.pop_back();
    }
    runs.push_back(std::move(run));
  }
  for (Conversion& run : runs) run = reasoner_.joined(relation, {run, prepare(structure, run.to)});
  Conversion whole = runs[0];
  for (const Conversion& run : std::span(runs).subspan(1)) {
    whole = inside(structure, product_in(structure, whole.from, run.from), {whole, run});
  }
  return reasoner_.joined(relation, {Conversion::none(product), whole});
}

}  // namespace modulo::tactics
