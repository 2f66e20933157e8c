#include "tactics/algebra/reasoner.hpp"

#include <algorithm>
#include <numeric>

#include "platform/stack.hpp"

namespace modulo::tactics {
namespace {

// So that a proof does not rest on the laws of operators that it does not use.
kernel::Semiring without_unused_operators(kernel::Semiring ring, const Term& left, const Term& right) {
  bool has_signs = false;
  bool has_powers = false;
  for (const Term& side : {left, right}) {
    for_each_subterm(side, [&](const Term& term) {
      const kernel::Operation operation = kernel::operation_of(term, ring);
      has_signs = has_signs || operation == kernel::Operation::negation || operation == kernel::Operation::difference;
      has_powers = has_powers || operation == kernel::Operation::power;
      return operation != kernel::Operation::atom;
    });
  }
  if (!has_signs) ring.negate = ring.minus = nullptr;
  if (!has_powers) ring.power = ring.exponent_plus = ring.exponent_one = nullptr;
  return ring;
}

Term context_of_argument(const Term& term, std::vector<Term> arguments, std::size_t index) {
  arguments[index] = Term::hole(arguments[index].sort());
  return Term::apply(term.symbol(), term.sort(), arguments);
}

}  // namespace

Conversion Reasoner::joined(const Relation* relation, std::span<const Conversion> parts) {
  Conversion whole{parts.front().from, parts.back().to, {}};
  if (prover_ == nullptr || whole.from == whole.to) return whole;
  std::vector<kernel::Theorem> links;
  for (const Conversion& part : parts) {
    if (part.proof) links.push_back(*part.proof);
  }
  const Claim claim{whole.from, relation, whole.to};
  // Copies of the sides would do, but then each term around them would be compared to its full depth.
  const bool is_exact = links.size() == 1 && links[0].claim().relation == relation &&
                        links[0].claim().left.identity() == whole.from.identity() &&
                        links[0].claim().right.identity() == whole.to.identity();
  whole.proof = is_exact ? links[0] : prover_->session().chain(claim, std::move(links));
  return whole;
}

Conversion Reasoner::reversed(const Conversion& conversion) {
  if (!conversion.proof) return {conversion.to, conversion.from, {}};
  return {conversion.to, conversion.from,
          prover_->session().in_context(Term::hole(conversion.from.sort()), *conversion.proof,
                                        conversion.proof->claim().relation, kernel::Direction::backwards)};
}

Conversion Reasoner::in_arguments(const Term& term, const Relation* relation, const ArgumentConversion& convert) {
  matcher_.budget().spend(term.arguments().size());
  const Term nested = unfold(term);
  std::vector<Term> arguments(nested.arguments().begin(), nested.arguments().end());
  std::vector<Conversion> parts{Conversion::none(term)};
  for (std::size_t i = 0; i < arguments.size(); ++i) {
    const Position position = matcher_.signature().argument_position(Position(relation), nested, i);
    const Conversion inner = platform::deep([&] { return convert(i, arguments[i], position); });
    if (inner.to == arguments[i]) continue;
    arguments[i] = inner.to;
    Conversion outer{parts.back().to, Term::apply(term.symbol(), term.sort(), arguments), {}};
    if (inner.proof) {
      outer.proof = prover_->session().in_context(context_of_argument(term, arguments, i), *inner.proof, relation);
    }
    parts.push_back(std::move(outer));
  }
  return joined(relation, parts);
}

Conversion Reasoner::by_fact(const Structure& structure, const Term& from, const Term& to,
                             const std::vector<Term>& values) {
  if (prover_ == nullptr) return {from, to, {}};
  return {from, to, instance_of_fact(structure, {from, structure.ring.relation, to}, values)};
}

Conversion Reasoner::by_expansion(const Structure& structure, const Term& from, const Term& to) {
  if (prover_ == nullptr || from == to) return {from, to, {}};
  const kernel::Semiring ring = without_unused_operators(structure.ring, from, to);
  std::vector<kernel::Theorem> laws;
  for (const Statement& statement : kernel::semiring_laws(ring)) laws.push_back(law(structure, statement));
  return {from, to, prover_->session().polynomial(from, to, ring, std::move(laws))};
}

kernel::Theorem Reasoner::instance_of_fact(const Structure& structure, const Claim& claim,
                                           const std::vector<Term>& values) {
  kernel::Session& session = prover_->session();
  const Position position(claim.relation);
  if (matcher_.equal(claim.left, claim.right, position)) return session.chain(claim);
  for (const FactPtr& fact : structure.facts) {
    const auto& [variables, premises, stated] = fact->statement;
    if (variables.size() != values.size() || stated.left.symbol() != claim.left.symbol()) continue;
    std::vector<std::size_t> order(values.size());
    std::iota(order.begin(), order.end(), 0);
    for (bool has_next = true; has_next; has_next = std::ranges::next_permutation(order).found) {
      Substitution chosen;
      bool fits = match_sort(stated.left.sort(), claim.left.sort(), chosen.sorts);
      for (std::size_t i = 0; i < order.size(); ++i) fits = fits && chosen.bind(variables[i], values[order[i]]);
      if (fits && matcher_.equal(substitute(stated.left, chosen), claim.left, position) &&
          matcher_.equal(substitute(stated.right, chosen), claim.right, position)) {
        return session.chain(claim, {session.instantiate(session.cite(fact), chosen)});
      }
    }
  }
  throw kernel::Refusal("no fact states a law of the semiring");
}

kernel::Theorem Reasoner::law(const Structure& structure, const Statement& statement) {
  const auto known = std::ranges::find(laws_, statement, &kernel::Theorem::statement);
  if (known != laws_.end()) return *known;
  kernel::Session& session = prover_->session();
  const kernel::ScopePtr scope = session.open(statement);
  const Claim& claim = scope->claim;
  const auto by_hypothesis = [&](std::size_t index, const Term& argument, const Position& /*position*/) {
    return Conversion{argument, claim.right.arguments()[index], session.assume(scope, index)};
  };
  // Those with premises say that an operator respects the relation.
  const kernel::Theorem proof = statement.premises.empty()
                                    ? instance_of_fact(structure, claim, scope->locals)
                                    : in_arguments(claim.left, claim.relation, by_hypothesis).proof.value();
  return laws_.emplace_back(session.close(scope, proof));
}

}  // namespace modulo::tactics
