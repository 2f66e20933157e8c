#include "formats/coq/proof_combinators.hpp"

#include <algorithm>
#include <array>
#include <vector>

#include "platform/stack.hpp"
#include "term/law_statements.hpp"

namespace modulo::coq {
namespace {

using kernel::Law;

[[noreturn]] void lacks_law(const Symbol& op) {
  throw Unexportable("it needs a law of `" + op.name + "` that is not proved");
}

std::size_t index_of_hole(const Term& context) {
  const auto arguments = context.arguments();
  return static_cast<std::size_t>(std::ranges::find_if(arguments, &Term::has_hole) - arguments.begin());
}

bool covers(const Proper& proper, const Term& term) {
  std::vector<Sort> sorts;
  for (const Term& argument : term.arguments()) sorts.push_back(argument.sort());
  sorts.push_back(term.sort());
  return generalises(proper.sorts, sorts);
}

}  // namespace

Expr Moves::reflexivity(const Relation* relation, Sort sort) {
  return relation == equality() ? code_.call("Modulo.refl", {terms_.of(sort)})
                                : terms_.use(terms_.theory().relation_laws.at(relation).reflexive, sort);
}

Expr Moves::symmetry(const Relation* relation, Sort sort) {
  return relation == equality() ? code_.call("Modulo.sym", {terms_.of(sort)})
                                : terms_.use(terms_.theory().relation_laws.at(relation).symmetric, sort);
}

Expr Moves::transitivity(const Relation* relation, Sort sort) {
  return relation == equality() ? code_.call("Modulo.trans", {terms_.of(sort)})
                                : terms_.use(terms_.theory().relation_laws.at(relation).transitive, sort);
}

Expr Moves::congruence(const Relation* relation, const Term& term) {
  if (relation == equality()) return code_.call("Modulo.under2", {terms_.of(term.sort()), terms_.head(term)});
  for (const Proper& proper : signature_.propers(term.symbol())) {
    if (proper.result == relation && proper.arguments == std::vector<Directed>(2, relation) && covers(proper, term)) {
      return terms_.use(lemma_for(proper), term.sort());
    }
  }
  lacks_law(*term.symbol());
}

Move Moves::stay(const Term& term, Directed relation) {
  const Expr law = reflexivity(relation.relation(), term.sort());
  return {term, relation, term, code_.apply(law, {terms_.of(term)})};
}

Move Moves::reversed(const Move& move) {
  const Relation* relation = move.relation.relation();
  if (!relation->is_symmetric()) return {move.to, move.relation.flip(), move.from, move.proof};
  const Expr law = symmetry(relation, move.from.sort());
  return {move.to, relation, move.from, code_.apply(law, {terms_.of(move.from), terms_.of(move.to), move.proof})};
}

Move Moves::weakened(const Move& move, Directed wanted) {
  if (move.relation == wanted) return move;
  if (wanted.is_flipped()) return reversed(weakened(reversed(move), wanted.flip()));
  const Sort sort = move.from.sort();
  const Relation* relation = wanted.relation();
  const Expr law =
      move.relation == equality()
          ? code_.call("Modulo.weaken", {terms_.of(sort), terms_.relation(relation, sort), reflexivity(relation, sort)})
          : terms_.use(terms_.theory().relation_laws.at(relation).over, sort);
  return {move.from, wanted, move.to, code_.apply(law, {terms_.of(move.from), terms_.of(move.to), move.proof})};
}

// Halving keeps a long chain shallow, which Coq's stack needs.
Move Moves::composed(std::span<const Move> moves, Directed relation) {
  if (moves.size() == 1) return weakened(moves.front(), relation);
  Move first = composed(moves.first(moves.size() / 2), relation);
  Move second = composed(moves.subspan(moves.size() / 2), relation);
  Move whole{first.from, relation, second.to};
  if (relation.is_flipped()) first = reversed(std::exchange(second, reversed(first)));
  const Expr law = transitivity(relation.relation(), whole.from.sort());
  whole.proof =
      code_.apply(law, {terms_.of(first.from), terms_.of(first.to), terms_.of(second.to), first.proof, second.proof});
  return whole;
}

Move Moves::substituted(const Term& context, const Move& equation, const Term& from, const Term& to) {
  const Sort inner = equation.from.sort();
  const Group hole = terms_.group_of(Term::hole(inner));
  return {
      from, equality(), to,
      code_.call("Modulo.under", {terms_.of(inner), terms_.of(from.sort()), code_.function(hole, terms_.of(context)),
                                  terms_.of(equation.from), terms_.of(equation.to), equation.proof})};
}

const Lemma& Moves::lemma_for(const Proper& proper) const {
  const auto& all = terms_.theory().propers;
  if (const auto found = all.find(proper.op); found != all.end()) {
    for (const auto& [declared, lemma] : found->second) {
      if (declared == proper) return lemma;
    }
  }
  lacks_law(*proper.op);
}

Move Moves::by_proper(const Proper& proper, const Term& term, std::size_t index, const Move& move) {
  std::vector<Term> values;
  std::vector<Expr> premises;
  for (std::size_t i = 0; i < proper.arguments.size(); ++i) {
    const Move moved = i == index ? move : stay(term.arguments()[i], proper.arguments[i]);
    values.insert(values.end(), {moved.from, moved.to});
    premises.push_back(moved.proof);
  }
  return {terms_.with_argument(term, index, move.from), proper.result, terms_.with_argument(term, index, move.to),
          code_.apply(terms_.use(lemma_for(proper), term.sort(), values), std::move(premises))};
}

Move Moves::lifted(const Term& term, const Position& position, std::size_t index, const Move& move) {
  if (move.relation == equality()) {
    return substituted(terms_.with_argument(term, index, Term::hole(move.from.sort())), move,
                       terms_.with_argument(term, index, move.from), terms_.with_argument(term, index, move.to));
  }
  for (const Proper& proper : signature_.propers(term.symbol())) {
    if (!covers(proper, term)) continue;
    const Directed argument = proper.arguments[index];
    if (position.allows(proper.result) && move.relation.implies(argument)) {
      return by_proper(proper, term, index, weakened(move, argument));
    }
    if (position.allows(proper.result.flip()) && move.relation.implies(argument.flip())) {
      return reversed(by_proper(proper, term, index, weakened(reversed(move), argument)));
    }
  }
  lacks_law(*term.symbol());
}

Move Moves::on_both_sides(const Term& term, const Move& left, const Move& right) {
  return {term, equality(), terms_.join(term.symbol(), left.to, right.to),
          code_.apply(congruence(equality(), term), {terms_.of(left.from), terms_.of(left.to), terms_.of(right.from),
                                                     terms_.of(right.to), left.proof, right.proof})};
}

Term Moves::filled(const Term& context, const Term& filling) {
  if (context.is_hole()) return filling;
  const std::size_t index = index_of_hole(context);
  return terms_.with_argument(context, index,
                              platform::deep([&] { return filled(context.arguments()[index], filling); }));
}

Move Moves::in_context(const Term& context, const Position& position, const Move& move) {
  if (context.is_hole()) return move;
  if (move.relation == equality()) {
    const Term from = filled(context, move.from);
    return substituted(context, move, from, filled(context, move.to));
  }
  const std::size_t index = index_of_hole(context);
  const Position below = signature_.argument_position(position, context, index);
  return lifted(context, position, index,
                platform::deep([&] { return in_context(context.arguments()[index], below, move); }));
}

Move Moves::by_law(Law law, const Term& term, const Relation* equivalence) {
  const Symbol* op = term.symbol();
  const Term& left = term.arguments()[0];
  const Term& right = term.arguments()[1];
  const auto& laws = terms_.theory().laws;
  const auto find = [&](Law wanted) {
    const auto exact = laws.find({op, equality(), wanted});
    return exact != laws.end() ? exact : laws.find({op, equivalence, wanted});
  };
  const auto found = find(law);
  if (found == laws.end()) {
    // Under `comm`, only one side of a unit need have been proved.
    const Law other = law == Law::left_unit ? Law::right_unit : Law::left_unit;
    if ((law != Law::left_unit && law != Law::right_unit) || find(other) == laws.end()) lacks_law(*op);
    const Move swap = by_law(Law::comm, term, equivalence);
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
  return {term, std::get<const Relation*>(found->first), to, terms_.use(found->second, term.sort(), values)};
}

}  // namespace modulo::coq
