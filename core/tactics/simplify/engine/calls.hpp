// Function values in the engine. The heap keeps a chain of calls as it is, so rules turn a full one into an
// application.
#pragma once

#include "term/statement.hpp"

namespace modulo::engine {

// `map(f)(xs) = map(f, xs)`, for the constant that stands for `map` at some sorts.
Statement saturation_of(const Term& function);

// Whether matching the left side of a rule means reading an operator's application as a chain of calls.
bool reads_calls(const Term& pattern);

}  // namespace modulo::engine
