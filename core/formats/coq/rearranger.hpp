// Proves that two products of one associative operator differ only by that operator's laws.
#pragma once

#include <span>
#include <vector>

#include "formats/coq/operand_alignment.hpp"
#include "formats/coq/proof_combinators.hpp"

namespace modulo::coq {

class Rearranger {
 public:
  // The laws are those of the equivalence, and `product` is any application of the operator at the sort in question.
  Rearranger(ProofCombinators& combinators, const Term& product, const Relation* equivalence);

  Derivation between(const Term& from, const Term& to);

  // Of what it proves: `=` if that has all the laws.
  [[nodiscard]] const Relation* relation() const { return relation_; }
  // The law as a function, for an operator within one sort.
  Expr associativity();

 private:
  // Within one sort, Coq computes the answer: see prelude.v.
  Derivation by_reflection(const Term& from, const Term& to);
  Expr reflection_lemma();
  Expr law_function(Law law, const Term& left_side);
  Expr table_of(std::span<const Term> operands, std::vector<bool>& way);
  Expr tree_of(const Term& term, std::span<const Piece>& pieces);

  // Across sorts, both are nested to the right, a law at a time. Each adds its derivations, and gives the term reached.
  Term straighten(const Term& term, Chain& path);
  Term absorb_left(const Term& term, Chain& path);
  Term under_right(const Term& term, const Chain& inner, Chain& path);
  Term apply_law(Law law, const Term& term, Chain& path);

  ProofCombinators& combinators_;
  Terms& terms_;
  Term product_;
  const Symbol* op_;
  Laws laws_;
  const Relation* relation_;
  TermMap<Expr> atoms_;
};

}  // namespace modulo::coq
