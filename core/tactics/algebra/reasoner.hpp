// The elementary steps of `algebra`. Without a prover they are a rehearsal, which gives the terms but no theorems.
#pragma once

#include <functional>
#include <optional>

#include "tactics/algebra/structure.hpp"
#include "tactics/prover.hpp"

namespace modulo::tactics {

// That two terms are equivalent.
struct Conversion {
  Term from;
  Term to;
  std::optional<kernel::Theorem> proof;  // none in a rehearsal, or if the terms are the same

  static Conversion none(const Term& term) { return {term, term, {}}; }
};

// The structures given to it must be at the sort of the terms.
class Reasoner {
 public:
  // Given an argument's number, the argument and its position.
  using ArgumentConversion = std::function<Conversion(std::size_t, const Term&, const Position&)>;

  Reasoner(match::Matcher& matcher, Prover* prover) : matcher_(matcher), prover_(prover) {}

  [[nodiscard]] match::Matcher& matcher() const { return matcher_; }

  // Each starts where the one before it ends, modulo the laws.
  Conversion joined(const Relation* relation, std::span<const Conversion> parts);
  Conversion joined(const Relation* relation, std::initializer_list<Conversion> parts) {
    return joined(relation, std::span(parts.begin(), parts.size()));
  }
  Conversion reversed(const Conversion& conversion);
  Conversion in_arguments(const Term& term, const Relation* relation, const ArgumentConversion& convert);

  // By one of the structure's facts, from left to right, with these values for its variables in some order.
  Conversion by_fact(const Structure& structure, const Term& from, const Term& to, const std::vector<Term>& values);
  Conversion by_expansion(const Structure& structure, const Term& from, const Term& to);

 private:
  kernel::Theorem instance_of_fact(const Structure& structure, const Claim& claim, const std::vector<Term>& values);
  kernel::Theorem law(const Structure& structure, const Statement& statement);

  match::Matcher& matcher_;
  Prover* prover_;
  std::vector<kernel::Theorem> laws_;
};

}  // namespace modulo::tactics
