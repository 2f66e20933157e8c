#include "tactics/algebra/collector.hpp"

#include <algorithm>

#include "platform/stack.hpp"

namespace modulo::tactics {

std::vector<Structure> structures_at(std::span<const Structure> structures, Sort sort) {
  std::vector<Structure> found;
  for (const Structure& structure : structures) {
    if (instantiates(structure.ring.sort, sort)) found.emplace_back(structure).ring.sort = sort;
  }
  return found;
}

bool is_arithmetic_of(const Structure& structure, const Term& term) {
  return term.symbol() == structure.ring.power || kernel::operation_of(term, structure.ring) != kernel::Operation::atom;
}

Conversion Collector::prepare(const Structure& structure, const Term& term) {
  if (term.arguments().empty()) return Conversion::none(term);
  if (const auto found = prepared_.find({term, &structure}); found != prepared_.end()) return found->second;
  Conversion conversion = platform::deep([&] { return prepare_anew(structure, term); });
  return prepared_[{term, &structure}] = std::move(conversion);
}

Conversion Collector::collect(const Structure& structure, const Term& term) {
  std::vector<Conversion> parts{Conversion::none(term)};
  // Multiplying out brings powers together that stood apart.
  for (int round = powers_ == Powers::split ? 1 : 2; round > 0; --round) {
    const Term prepared = parts.emplace_back(prepare(structure, parts.back().to)).to;
    parts.push_back(multiplied_out(structure, prepared));
  }
  return reasoner_.joined(structure.ring.relation, parts);
}

Conversion Collector::tidy(const Term& term, const Relation* equivalence) {
  if (term.arguments().empty() && !term.is_numeral()) return Conversion::none(term);
  if (const auto found = tidied_.find({term, equivalence}); found != tidied_.end()) return found->second;
  const std::vector<Structure>& candidates = at(term.sort());
  const auto structure = std::ranges::find_if(candidates, [&](const Structure& candidate) {
    return Position(equivalence).allows(candidate.ring.relation) && is_arithmetic_of(candidate, term);
  });
  Conversion conversion = structure == candidates.end() ? representative(term, equivalence) : collect(*structure, term);
  if (structure == candidates.end() && conversion.to.symbol() != term.symbol()) {
    const Conversion rest = platform::deep([&] { return tidy(conversion.to, equivalence); });
    conversion = reasoner_.joined(equivalence, {conversion, rest});
  }
  return tidied_[{term, equivalence}] = std::move(conversion);
}

const Relation* Collector::equivalence_at(const Position& position, Sort sort) {
  for (const Structure& structure : at(sort)) {
    const Relation* relation = structure.ring.relation;
    if (relation != equality() && position.allows(relation)) return relation;
  }
  return reasoner_.matcher().signature().equivalence_at(position);
}

const std::vector<Structure>& Collector::at(Sort sort) {
  const auto [entry, is_new] = by_sort_.try_emplace(sort);
  if (is_new) {
    entry->second = structures_at(structures_, sort);
    std::ranges::stable_partition(entry->second, [&](const Structure& structure) {
      return preferred_ != nullptr && structure.ring == preferred_->ring;
    });
  }
  return entry->second;
}

// An idempotent product needs no exponents, and an idempotent sum no coefficients.
Conversion Collector::multiplied_out(const Structure& structure, const Term& prepared) {
  constexpr std::uint64_t kMostSpeltFactors = 64;
  const kernel::Semiring& ring = structure.ring;
  const Signature& signature = reasoner_.matcher().signature();
  std::vector<Summand> summands = expanded(structure, prepared);
  std::vector<Conversion> parts{Conversion::none(prepared)};
  const auto expand_to = [&](const Term& term) {
    parts.push_back(reasoner_.by_expansion(structure, parts.back().to, term));
  };
  const auto is_short = [&](const Summand& summand) {
    return std::ranges::all_of(summand.factors, [&](const auto& factor) { return factor.second <= kMostSpeltFactors; });
  };
  const auto is_positive = [](const Summand& summand) { return !summand.coefficient.is_negative; };
  const bool is_unsigned = std::ranges::all_of(summands, is_positive);
  if (is_unsigned && signature.laws(ring.times, ring.relation).idem && std::ranges::all_of(summands, is_short)) {
    kernel::Semiring spelling_out = ring;
    spelling_out.power = nullptr;
    expand_to(written_polynomial(spelling_out, summands));
    for (Summand& summand : summands) {
      for (auto& [atom, exponent] : summand.factors) exponent = 1;
    }
    summands = expanded(structure, parts.emplace_back(Conversion::none(written_polynomial(ring, summands))).to);
  }
  expand_to(written_polynomial(ring, summands));
  if (is_unsigned && signature.laws(ring.plus, ring.relation).idem) {
    for (Summand& summand : summands) summand.coefficient = {};
    parts.push_back(Conversion::none(written_polynomial(ring, summands)));
  }
  return reasoner_.joined(ring.relation, parts);
}

Conversion Collector::prepare_anew(const Structure& structure, const Term& term) {
  const kernel::Semiring& ring = structure.ring;
  const kernel::Operation operation = kernel::operation_of(term, ring);
  const Structure* naturals = exponents_of(structure);
  if (operation == kernel::Operation::atom) {
    if (naturals != nullptr && term.symbol() == ring.power && term.arguments().size() == 2) {
      return split_power(structure, *naturals, term);
    }
    // The laws of an unknown function may remove it, as in `max(x + y, y + x)`.
    Conversion atom = representative(term, ring.relation);
    if (atom.to.symbol() == term.symbol()) return atom;
    return reasoner_.joined(ring.relation, {atom, prepare(structure, atom.to)});
  }
  if (naturals == nullptr || powers_ == Powers::split) return prepare_operands(structure, term);
  if (operation == kernel::Operation::product && !ring.commutes) return merged_powers(structure, *naturals, term);
  Conversion operands = prepare_operands(structure, term);
  if (operation != kernel::Operation::power) return operands;
  return reasoner_.joined(ring.relation, {operands, reduced_sign(structure, *naturals, operands.to)});
}

Conversion Collector::prepare_operands(const Structure& structure, const Term& term) {
  const Relation* relation = structure.ring.relation;
  return reasoner_.in_arguments(term, relation, [&](std::size_t index, const Term& operand, const Position& position) {
    const bool is_exponent = index == 1 && term.symbol() == structure.ring.power;
    return !is_exponent && position.allows(relation) ? prepare(structure, operand) : Conversion::none(operand);
  });
}

Conversion Collector::representative(const Term& atom, const Relation* equivalence) {
  const Conversion within =
      reasoner_.in_arguments(atom, equivalence, [&](std::size_t, const Term& argument, const Position& position) {
        return tidy(argument, equivalence_at(position, argument.sort()));
      });
  const Term normal = reasoner_.matcher().normalise(within.to, Position(equivalence));
  const Term& candidate = normal.symbol() == atom.symbol() ? within.to : normal;
  const Term chosen = representatives_.try_emplace({normal, equivalence}, candidate).first->second;
  return reasoner_.joined(equivalence, {within, Conversion::none(chosen)});
}

Conversion Collector::inside(const Structure& structure, const Term& term, const std::vector<Conversion>& arguments) {
  const Relation* relation = structure.ring.relation;
  return reasoner_.in_arguments(term, relation, [&](std::size_t index, const Term& argument, const Position& position) {
    return index < arguments.size() && position.allows(relation) ? arguments[index] : Conversion::none(argument);
  });
}

std::vector<Summand> Collector::expanded(const Structure& structure, const Term& prepared) {
  return expansion(structure.ring, reasoner_.matcher().budget(), prepared);
}

}  // namespace modulo::tactics
