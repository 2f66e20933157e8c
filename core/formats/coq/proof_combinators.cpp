#include "formats/coq/proof_combinators.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "platform/stack.hpp"
#include "term/law_statements.hpp"

namespace modulo::coq {
namespace {

[[noreturn]] void lacks_law(const Symbol& op) {
  throw Unexportable("it needs a law of `" + op.name + "` that is not proved");
}

std::size_t index_of_hole(const Term& context) {
  const auto arguments = context.arguments();
  return static_cast<std::size_t>(std::ranges::find_if(arguments, &Term::has_hole) - arguments.begin());
}

}  // namespace

Expr ProofCombinators::law_of(const Relation* relation, Property law, Sort sort) {
  static constexpr std::array kOfEquality{"Modulo.refl", "Modulo.sym", "Modulo.trans"};
  if (relation == equality()) return code_.call(kOfEquality.at(static_cast<std::size_t>(law)), {terms_.of(sort)});
  const Available* lemma = terms_.find(PropertyKey(relation, law), [&] { return statement_of(law, relation); });
  if (lemma == nullptr) throw Unexportable("it needs a property of `" + relation->name + "` that is not proved");
  return terms_.use(*lemma, sort);
}

Expr ProofCombinators::congruence(const Relation* relation, const Term& term) {
  if (relation == equality()) return code_.call("Modulo.under2", {terms_.of(term.sort()), terms_.head(term)});
  for (const Proper& proper : signature_.propers(term.symbol())) {
    if (proper.result != relation || proper.arguments != std::vector<Directed>(2, relation)) continue;
    if (generalises(proper.sorts, sorts_at(term))) return terms_.use(lemma_for(proper), term.sort());
  }
  lacks_law(*term.symbol());
}

Derivation ProofCombinators::reflexive(const Term& term, Directed relation) {
  const Expr law = law_of(relation.relation(), Property::reflexive, term.sort());
  return {term, relation, term, code_.apply(law, {terms_.of(term)})};
}

Derivation ProofCombinators::reversed(const Derivation& given) {
  const Relation* relation = given.relation.relation();
  if (!relation->is_symmetric()) return {given.to, given.relation.flip(), given.from, given.proof};
  const Expr law = law_of(relation, Property::symmetric, given.from.sort());
  return {given.to, relation, given.from, code_.apply(law, {terms_.of(given.from), terms_.of(given.to), given.proof})};
}

Derivation ProofCombinators::weakened(const Derivation& given, Directed wanted) {
  if (given.relation == wanted) return given;
  if (wanted.is_flipped()) return reversed(weakened(reversed(given), wanted.flip()));
  const Sort sort = given.from.sort();
  const Relation* relation = wanted.relation();
  const bool is_strict = given.relation.relation()->strict_of != nullptr;
  const Expr law = given.relation == equality()
                       ? code_.call("Modulo.weaken", {terms_.of(sort), terms_.relation(relation, sort),
                                                      law_of(relation, Property::reflexive, sort)})
                   : is_strict ? law_of(given.relation.relation(), Property::weakens, sort)
                               : law_of(relation, Property::over, sort);
  return {given.from, wanted, given.to, code_.apply(law, {terms_.of(given.from), terms_.of(given.to), given.proof})};
}

// Halving keeps a long chain shallow, which Coq's stack needs.
Derivation ProofCombinators::composed(std::span<const Derivation> chain, Directed relation) {
  if (chain.size() == 1) return weakened(chain.front(), relation);
  Derivation first = composed(chain.first(chain.size() / 2), relation);
  Derivation second = composed(chain.subspan(chain.size() / 2), relation);
  Derivation whole{first.from, relation, second.to};
  if (relation.is_flipped()) first = reversed(std::exchange(second, reversed(first)));
  const Expr law = law_of(relation.relation(), Property::transitive, whole.from.sort());
  whole.proof =
      code_.apply(law, {terms_.of(first.from), terms_.of(first.to), terms_.of(second.to), first.proof, second.proof});
  return whole;
}

Derivation ProofCombinators::substituted(const Term& context, const Derivation& equation, const Term& from,
                                         const Term& to) {
  const Sort inner = equation.from.sort();
  const Group hole = terms_.group_of(Term::hole(inner));
  return {
      from, equality(), to,
      code_.call("Modulo.under", {terms_.of(inner), terms_.of(from.sort()), code_.function(hole, terms_.of(context)),
                                  terms_.of(equation.from), terms_.of(equation.to), equation.proof})};
}

const Available& ProofCombinators::lemma_for(const Proper& proper) const {
  const Available* lemma = terms_.find(key_of(proper), [&] { return proper_statement(proper); });
  if (lemma == nullptr) lacks_law(*proper.op);
  return *lemma;
}

// Only one that the kernel had: the file may hold later ones, which rest on this very proof.
const Available* ProofCombinators::lemma_for(Law law, const Symbol* op, const Relation* equivalence) const {
  for (const Relation* relation : {equality(), equivalence}) {
    const Laws laws = signature_.laws(op, relation);
    if (std::ranges::count(laws_in(laws), law) == 0) continue;
    const auto stated = [&] { return statement_of({law, op, laws.unit, relation}); };
    if (const Available* lemma = terms_.find(LawKey(op, relation, law), stated)) return lemma;
  }
  return nullptr;
}

Derivation ProofCombinators::by_proper(const Proper& proper, const Term& term, std::size_t index,
                                       const Derivation& given) {
  std::vector<Term> values;
  std::vector<Expr> premises;
  for (std::size_t i = 0; i < proper.arguments.size(); ++i) {
    const Derivation argument = i == index ? given : reflexive(term.arguments()[i], proper.arguments[i]);
    values.insert(values.end(), {argument.from, argument.to});
    premises.push_back(argument.proof);
  }
  return {terms_.with_argument(term, index, given.from), proper.result, terms_.with_argument(term, index, given.to),
          code_.apply(terms_.use(lemma_for(proper), term.sort(), values), std::move(premises))};
}

Derivation ProofCombinators::lifted(const Term& term, const Position& position, std::size_t index,
                                    const Derivation& given, bool may_swap) {
  if (given.relation == equality()) {
    return substituted(terms_.with_argument(term, index, Term::hole(given.from.sort())), given,
                       terms_.with_argument(term, index, given.from), terms_.with_argument(term, index, given.to));
  }
  for (const Proper& proper : signature_.propers(term.symbol())) {
    if (!generalises(proper.sorts, sorts_at(term))) continue;
    const Directed argument = proper.arguments[index];
    if (position.allows(proper.result) && given.relation.implies(argument)) {
      return by_proper(proper, term, index, weakened(given, argument));
    }
    if (position.allows(proper.result.flip()) && given.relation.implies(argument.flip())) {
      return reversed(by_proper(proper, term, index, weakened(reversed(given), argument)));
    }
  }
  // The `proper` is for the sorts the other way round.
  const Relation* equivalence = signature_.equivalence_at(position);
  if (!may_swap || !signature_.laws(term.symbol(), equivalence).comm) lacks_law(*term.symbol());
  const Derivation there = by_law(Law::comm, terms_.with_argument(term, index, given.from), equivalence);
  const Derivation inner = lifted(there.to, position, 1 - index, given, false);
  const Directed weaker = inner.relation.implies(there.relation) ? there.relation : inner.relation;
  if (!there.relation.implies(weaker)) lacks_law(*term.symbol());
  return composed(std::array{there, inner, by_law(Law::comm, inner.to, equivalence)}, weaker);
}

Derivation ProofCombinators::on_both_sides(const Term& term, const Derivation& left, const Derivation& right) {
  return {term, equality(), terms_.join(term.symbol(), left.to, right.to),
          code_.apply(congruence(equality(), term), {terms_.of(left.from), terms_.of(left.to), terms_.of(right.from),
                                                     terms_.of(right.to), left.proof, right.proof})};
}

Term ProofCombinators::filled(const Term& context, const Term& filling) {
  if (context.is_hole()) return filling;
  const std::size_t index = index_of_hole(context);
  return terms_.with_argument(context, index,
                              platform::deep([&] { return filled(context.arguments()[index], filling); }));
}

Derivation ProofCombinators::in_context(const Term& context, const Position& position, const Derivation& given) {
  if (context.is_hole()) return given;
  if (given.relation == equality()) {
    const Term from = filled(context, given.from);
    return substituted(context, given, from, filled(context, given.to));
  }
  const std::size_t index = index_of_hole(context);
  const Position below = signature_.argument_position(position, context, index);
  return lifted(context, position, index,
                platform::deep([&] { return in_context(context.arguments()[index], below, given); }));
}

Derivation ProofCombinators::by_law(Law law, const Term& term, const Relation* equivalence) {
  const Symbol* op = term.symbol();
  const Term& left = term.arguments()[0];
  const Term& right = term.arguments()[1];
  const Available* found = lemma_for(law, op, equivalence);
  if (found == nullptr) {
    // Under `comm`, only one side of a unit need have been proved.
    const Law other = law == Law::left_unit ? Law::right_unit : Law::left_unit;
    if ((law != Law::left_unit && law != Law::right_unit) || lemma_for(other, op, equivalence) == nullptr)
      lacks_law(*op);
    const Derivation swap = by_law(Law::comm, term, equivalence);
    const bool is_exact = signature_.laws(op).unit != nullptr && signature_.laws(op).comm;
    return composed(std::array{swap, by_law(other, swap.to, equivalence)}, is_exact ? equality() : equivalence);
  }
  std::vector<Term> values{law == Law::left_unit ? right : left};
  Term to = values.front();
  if (law == Law::comm) {
    values = {left, right};
    to = terms_.apply(op, term.sort(), std::array{right, left});
  } else if (law == Law::assoc) {
    values = {left.arguments()[0], left.arguments()[1], right};
    to = terms_.join(op, values[0], terms_.join(op, values[1], right));
  }
  return {term, found->statement.conclusion.relation, to, terms_.use(*found, term.sort(), values)};
}

}  // namespace modulo::coq
