// Rules out most facts without matching them: a pattern cannot match where one of its symbols is missing.
#pragma once

#include <vector>

#include "term/signature.hpp"

namespace modulo::ide {

class SymbolFilter {
 public:
  // A step from `opposite` to `subject` may end in a unit that the subject does not show, so those count as present.
  SymbolFilter(const Signature& signature, const Term& subject, const Term& opposite);

  // False only if the pattern has no instance in the subject, even with `units`.
  [[nodiscard]] bool admits(const Term& pattern) const;

 private:
  const Signature& signature_;
  std::vector<const Symbol*> present_;  // sorted by address, for look-up only
};

// Whether an operator in the term has a unit, under any relation.
bool has_operator_with_unit(const Signature& signature, const Term& term);

}  // namespace modulo::ide
