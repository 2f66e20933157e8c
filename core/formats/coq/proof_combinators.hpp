// Proofs that one term is related to another, and the ways to make them from laws and from each other.
#pragma once

#include <cstddef>
#include <span>

#include "formats/coq/terms.hpp"

namespace modulo::coq {

// `proof` shows `from R to` or, if the relation is flipped, `to R from`.
struct Derivation {
  Term from;
  Directed relation;
  Term to;
  Expr proof = 0;
};

using Chain = std::vector<Derivation>;  // each starts where the last one ends

class ProofCombinators {
 public:
  ProofCombinators(Terms& terms, const Signature& signature)
      : terms_(terms), code_(terms.code()), signature_(signature) {}

  [[nodiscard]] Terms& terms() const { return terms_; }
  [[nodiscard]] const Signature& signature() const { return signature_; }

  // One of a relation's own laws, as a function.
  Expr law_of(const Relation* relation, Property law, Sort sort);
  // That the operator of `term` respects an equivalence in both arguments.
  Expr congruence(const Relation* relation, const Term& term);

  Derivation reflexive(const Term& term, Directed relation);
  Derivation reversed(const Derivation& given);
  // The given relation must imply the wanted one.
  Derivation weakened(const Derivation& given, Directed wanted);
  // The chain must not be empty.
  Derivation composed(std::span<const Derivation> chain, Directed relation);

  // Rewrites one argument of `term`, which stands at `position`. The argument's position must allow the derivation.
  Derivation lifted(const Term& term, const Position& position, std::size_t index, const Derivation& given,
                    bool may_swap = true);
  // Two equations, for the arguments of an operator within one sort.
  Derivation on_both_sides(const Term& term, const Derivation& left, const Derivation& right);
  Derivation in_context(const Term& context, const Position& position, const Derivation& given);
  // Applies a law of the operator of `term`, from left to right, with a relation that implies `equivalence`.
  Derivation by_law(Law law, const Term& term, const Relation* equivalence);

 private:
  Derivation substituted(const Term& context, const Derivation& equation, const Term& from, const Term& to);
  Derivation by_proper(const Proper& proper, const Term& term, std::size_t index, const Derivation& given);
  [[nodiscard]] const Available& lemma_for(const Proper& proper) const;
  [[nodiscard]] const Available* lemma_for(Law law, const Symbol* op, const Relation* equivalence) const;
  Term filled(const Term& context, const Term& filling);

  Terms& terms_;
  Code& code_;
  const Signature& signature_;
};

}  // namespace modulo::coq
