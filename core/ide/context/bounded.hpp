// A request is made of many small searches. Each has a budget of its own, so that one cannot starve the others.
#pragma once

#include <cstdint>
#include <limits>
#include <stop_token>
#include <utility>

#include "term/limits.hpp"

namespace modulo::ide {

// For one search that the user asked for by pointing at something.
inline constexpr std::uint64_t kSearchSteps = 2'000'000;
// After this many, a request starts no further search among the facts.
inline constexpr std::uint64_t kRequestSteps = 20'000'000;

// Never runs out by itself: all work on it goes through `attempt`.
inline Budget request_budget(std::stop_token stop) {
  return Budget(std::numeric_limits<std::uint64_t>::max() / 2, std::move(stop));
}

// Whether `work` finished within `steps` and within the size limits. Only Cancelled gets out.
template <class Work>
bool attempt(Budget& budget, std::uint64_t steps, Work work) {
  try {
    return budget.within(steps, std::move(work));
  } catch (const LimitError&) {
    return false;
  }
}

}  // namespace modulo::ide
