// Proofs that one term is related to another, and the ways to make them from laws and from each other.
#pragma once

#include <cstddef>
#include <span>

#include "formats/coq/terms.hpp"

namespace modulo::coq {

// `proof` shows `from R to` or, if the relation is flipped, `to R from`.
struct Move {
  Term from;
  Directed relation;
  Term to;
  Expr proof = 0;
};

class Moves {
 public:
  Moves(Terms& terms, const Signature& signature) : terms_(terms), code_(terms.code()), signature_(signature) {}

  [[nodiscard]] Terms& terms() const { return terms_; }
  [[nodiscard]] const Signature& signature() const { return signature_; }

  // A relation's own laws, as functions.
  Expr reflexivity(const Relation* relation, Sort sort);
  Expr symmetry(const Relation* relation, Sort sort);
  Expr transitivity(const Relation* relation, Sort sort);
  // That the operator of `term` respects an equivalence in both arguments.
  Expr congruence(const Relation* relation, const Term& term);

  Move stay(const Term& term, Directed relation);
  Move reversed(const Move& move);
  // The move's relation must imply the wanted one.
  Move weakened(const Move& move, Directed wanted);
  // One or more moves, each from where the last one ends.
  Move composed(std::span<const Move> moves, Directed relation);

  // Moves one argument of `term`, which stands at `position`. The argument's position must allow the move.
  Move lifted(const Term& term, const Position& position, std::size_t index, const Move& move);
  // Two equations, for the arguments of an operator within one sort.
  Move on_both_sides(const Term& term, const Move& left, const Move& right);
  Move in_context(const Term& context, const Position& position, const Move& move);
  // Applies a law of the operator of `term`, from left to right, with a relation that implies `equivalence`.
  Move by_law(kernel::Law law, const Term& term, const Relation* equivalence);

 private:
  Move substituted(const Term& context, const Move& equation, const Term& from, const Term& to);
  Move by_proper(const Proper& proper, const Term& term, std::size_t index, const Move& move);
  [[nodiscard]] const Lemma& lemma_for(const Proper& proper) const;
  Term filled(const Term& context, const Term& filling);

  Terms& terms_;
  Code& code_;
  const Signature& signature_;
};

}  // namespace modulo::coq
