#include <utility>

#include "tactics/certifier.hpp"
#include "tactics/prover.hpp"

namespace modulo::tactics {

Calculation::Calculation(Prover& prover, Term first)
    : prover_(prover), goal_(prover.goal().claim), first_(first), last_(std::move(first)) {}

void Calculation::check_start() const {
  if (!prover_.matcher().equal(goal_.left, first_, Position(goal_.relation))) {
    throw StepError(Reason::calc_start, {goal_.left, goal_.relation, first_});
  }
}

void Calculation::add_line(const Relation* relation, const Term& term, const Hints& hints) {
  const Claim line{last_, relation, term};
  const bool had_plain_line = has_plain_line_;
  skip_line(relation, term);
  if (relation != equality() && !Directed(relation).implies(goal_.relation->non_strict()))
    throw StepError(Reason::line_too_weak, line);
  if (had_plain_line && !relation->non_strict()->is_reflexive()) throw StepError(Reason::second_plain_line, line);
  lines_.push_back(prover_.prove(line, hints));
}

void Calculation::skip_line(const Relation* relation, const Term& term) {
  has_plain_line_ = has_plain_line_ || (relation == goal_.relation && !relation->is_reflexive());
  last_ = term;
}

void Calculation::finish() {
  const bool lacks_own_line = !goal_.relation->is_reflexive() && !has_plain_line_;
  // A relation that is not reflexive is used up by a line of its own.
  Claim rest{last_, rewriting_relation(goal_.relation), goal_.right};
  const bool has_arrived = is_trivial(prover_.matcher(), rest);
  if (lacks_own_line && (has_arrived || goal_.relation->strict_of == nullptr)) {
    throw StepError(Reason::no_plain_line, goal_);
  }
  if (has_arrived) return prover_.close(lines_);
  if (lacks_own_line) rest.relation = goal_.relation;
  prover_.advance(lines_, std::move(rest));
}

}  // namespace modulo::tactics
