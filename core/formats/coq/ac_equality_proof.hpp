// Proves what the kernel's normaliser only decides: that two terms are equal modulo the laws.
//
// It follows kernel/rules/normaliser.cpp, but the normal form of a class is the first tidy member that it meets. So the
// parts of a term that a step leaves alone mostly need no proof. Under `=` it first compares the two from the root
// down, and does not enter what they share.
#pragma once

#include <array>
#include <cstddef>
#include <deque>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "formats/coq/operand_alignment.hpp"
#include "formats/coq/proof_combinators.hpp"

namespace modulo::coq {

class AcEqualityProver {
 public:
  explicit AcEqualityProver(ProofCombinators& combinators)
      : combinators_(combinators), terms_(combinators.terms()), signature_(combinators.signature()) {}

  // Adds derivations that lead from one to the other, with relations that the position allows.
  void connect(const Term& from, const Term& to, const Position& position, Chain& path);

 private:
  // An operator may carry an equivalence to a mere preorder, so the reverse needs a proof of its own.
  struct Conversion {
    Derivation forward;
    Derivation backward;
  };
  // A position may allow unrelated relations, so one conversion is not always enough.
  struct Reduction {
    Term end;
    std::vector<Conversion> conversions;
  };
  struct Memo {
    Position position;
    TermMap<Reduction> reductions;
    TermMap<Term> normal_forms;  // by their operands, in order if the operator is commutative
  };

  void connect_by_normal_forms(const Term& from, const Term& to, Memo& memo, Chain& path);

  // These are for `=`, and for terms that differ.
  Derivation equate(const Term& from, const Term& to);
  [[nodiscard]] bool has_only_equality_below(const Term& term) const;
  void equate_arguments(const Term& from, const Term& to, Chain& path);
  void equate_products(const Term& product, const Term& from, const Term& to, Chain& path);
  // For each piece that is not matched, a term that both sides can turn it into.
  std::array<std::vector<Term>, 2> common_forms(const Alignment& alignment, const Laws& laws);
  std::optional<Derivation> replace(const Term& term, std::span<const Piece>& pieces, std::span<const Term>& forms);

  Memo& memo_at(const Position& position);
  Reduction normalise(const Term& term, Memo& memo);
  Reduction normalise_operands(const Term& term, Memo& memo, bool is_associative);
  void saturate(Reduction& reduction, Memo& memo);
  void apply_associative_laws(Reduction& reduction, const Laws& laws, Memo& memo);
  void apply_binary_laws(Reduction& reduction, const Laws& laws, Memo& memo);
  void renormalise(Reduction& reduction, Memo& memo);
  Term class_of(const Term& term, std::vector<Term> operands, bool is_commutative);

  void extend(Reduction& reduction, const Derivation& forward, const Derivation& backward);
  void extend(Reduction& reduction, const Derivation& law) { extend(reduction, law, combinators_.reversed(law)); }

  ProofCombinators& combinators_;
  Terms& terms_;
  const Signature& signature_;
  std::deque<Memo> memos_;
  boost::unordered_flat_map<std::pair<Term, Term>, Derivation> equations_;
};

}  // namespace modulo::coq
