// What an evaluation preserves: one equivalence on the sorts that it covers, and `=` on all others.
#pragma once

#include <algorithm>
#include <cstddef>

#include "term/signature.hpp"

namespace modulo::kernel {

class Sameness {
 public:
  Sameness() = default;  // `=` everywhere
  explicit Sameness(const Relation* equivalence)
      : equivalence_(equivalence->is_symmetric() ? equivalence : equality()) {}

  [[nodiscard]] const Relation* at(Sort sort) const {
    return equivalence_ != equality() && instantiates(equivalence_->sort, sort) ? equivalence_ : equality();
  }
  [[nodiscard]] Position position(Sort sort) const { return Position(at(sort)); }

  // Whether the same arguments give the same result. Only an associative operator may hold extra arguments.
  [[nodiscard]] bool is_respected_by(const Term& application, const Signature& signature) const {
    for (std::size_t i = 0; i < application.symbol()->parameters.size(); ++i) {
      const Relation* needed = at(application.arguments()[i].sort());
      if (needed != equality() &&
          !signature.argument_position(position(application.sort()), application, i).allows(needed)) {
        return false;
      }
    }
    return true;
  }

  // Whether the conclusion makes its sides the same, and each premise is a claim that holds of the same terms.
  [[nodiscard]] bool can_evaluate(const Statement& statement) const {
    const auto follows = [&](const Premise& premise) {
      const Claim& claim = premise.statement.conclusion;
      return premise.statement.is_claim() && Directed(at(claim.left.sort())).implies(claim.relation);
    };
    const Claim& claim = statement.conclusion;
    return (claim.relation == equality() || claim.relation == at(claim.left.sort())) &&
           std::ranges::all_of(statement.premises, follows);
  }

 private:
  const Relation* equivalence_ = equality();
};

}  // namespace modulo::kernel
