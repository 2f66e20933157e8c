#include "check/steps/algebra.hpp"

#include <fmt/format.h>

#include "check/scope/semirings.hpp"
#include "check/steps/proof_runner.hpp"
#include "tactics/algebra/algebra.hpp"

namespace modulo::check {

tactics::Hints ProofRunner::algebra_hints() {
  return {.automation = [this](const tactics::Goal& /*goal*/, const Claim& claim) {
    return tactics::prove_by_algebra(prover_, claim, semirings_in(scope_));
  }};
}

bool ProofRunner::perform(const syntax::AlgebraStep& /*step*/, const Running& /*now*/) {
  prover_.close_by(algebra_hints());
  return true;
}

std::string explain_difference(const tactics::PolynomialDifference& difference, const Phrasing& phrasing) {
  std::string text;
  if (difference.surplus) {
    text += note(difference.has_signs ? "left minus right" : "only on the left", phrasing.quoted(difference.surplus));
  }
  if (difference.shortfall) text += note("only on the right", phrasing.quoted(difference.shortfall));
  if (difference.unswappable != nullptr) {
    text += note(fmt::format("they would be equal if `{}` were commutative", difference.unswappable->name));
  } else if (difference.unknown) {
    text += note(fmt::format("`algebra` takes {} for an unknown", phrasing.quoted(difference.unknown)));
  }
  return text;
}

std::string explain_no_semiring(const tactics::StepError& error, const Phrasing& phrasing) {
  const Sort sort = error.claim.left.sort();
  const Relation* provable = error.difference.provable;
  if (provable == nullptr) return no_semiring_text(sort);
  return fmt::format("in `{}`, `algebra` proves `{}`, which does not imply `{}`", to_string(sort), provable->name,
                     error.claim.relation->name) +
         note("claim", phrasing.quoted(error.claim));
}

std::string no_semiring_text(Sort sort) {
  return fmt::format("`algebra` knows no semiring on `{}`", to_string(sort)) +
         note("`instance semiring for …` declares one, and so does an instance of a ring");
}

}  // namespace modulo::check
