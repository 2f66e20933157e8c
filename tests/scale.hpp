// Under sanitizers the tests run many times slower, so that suite sets MODULO_BRIEF to shorten the long ones.
#pragma once

#include <cstdlib>

namespace modulo {

inline bool tests_are_brief() {
  return std::getenv("MODULO_BRIEF") != nullptr;
}

// A number of random rounds, or the size of a large input.
template <class Count>
Count scaled(Count full) {
  constexpr Count kShortening = 25;
  return tests_are_brief() ? (full + kShortening - 1) / kShortening : full;
}

// How many telling cases a full run must exceed. Too much is chance in a brief one to ask for more than some.
template <class Count>
Count least_yield(Count full) {
  return tests_are_brief() ? 0 : full;
}

}  // namespace modulo
