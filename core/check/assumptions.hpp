// What a theorem takes on trust, for `show assumptions`.
#pragma once

#include <optional>

#include "check/incremental/snapshot.hpp"
#include "check/steps/result.hpp"

namespace modulo::check {

// The axioms, assumed laws and unproved theorems that its theorem rests on, directly or not, in the order of declaring.
// Nothing for another kind of item, or while a proof on the way is pending.
std::optional<Answer> assumptions_asked(const Item& query);

}  // namespace modulo::check
