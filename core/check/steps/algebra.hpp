// The words for a failure of `algebra`.
#pragma once

#include <string>

#include "check/steps/phrasing.hpp"
#include "tactics/step_error.hpp"

namespace modulo::check {

// Further lines of a message.
std::string explain_difference(const tactics::PolynomialDifference& difference, const Phrasing& phrasing);
std::string explain_no_semiring(const tactics::StepError& error, const Phrasing& phrasing);
// That `algebra` has no use for terms of this sort.
std::string no_semiring_text(Sort sort);

}  // namespace modulo::check
