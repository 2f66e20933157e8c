// Under sanitizers the tests run many times slower, so that suite sets MODULO_BRIEF to shorten the long ones.
#pragma once

#include <cstdlib>

namespace modulo {

inline constexpr int kShortening = 25;

inline bool tests_are_brief() {
  return std::getenv("MODULO_BRIEF") != nullptr;
}

// A number of random rounds, or the size of a large input.
template <class Count>
Count scaled(Count full) {
  return tests_are_brief() ? (full + kShortening - 1) / kShortening : full;
}

// How many telling cases a full run must exceed. A brief one must yield half its share, as more is chance.
template <class Count>
Count least_yield(Count full) {
  return tests_are_brief() ? full / (2 * kShortening) : full;
}

}  // namespace modulo
