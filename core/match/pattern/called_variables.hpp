// In a pattern, `f(x)` matches a call of a function value. If `f` also occurs without that argument it may turn out to
// be `map(g)`, and `f(x)` is then `map(g, x)`, which is no call. So each such value is tried before matching begins.
#pragma once

#include <functional>
#include <span>

#include "term/limits.hpp"
#include "term/term.hpp"

namespace modulo::match {

// Visits each extension of `given` that makes some of those variables partial applications from the subjects, which
// must be in normal form. No two have a solution in common, nor has any with `given` itself. False if the visitor
// stopped it.
bool for_each_reading_of_calls(std::span<const Term> patterns, std::span<const Term> subjects,
                               const Substitution& given, Budget& budget,
                               const std::function<bool(const Substitution&)>& visit);

}  // namespace modulo::match
