// Linked with a deliberately wrong core/term: see CMakeLists.txt.
#include <doctest/doctest.h>

#include "random_scripts/trial.hpp"

namespace modulo::random_scripts {

TEST_CASE("the seeds of the soundness test expose the planted bug") {
  Tally tally;
  for (unsigned seed = 1; seed <= kSeeds && tally.false_theorems.empty(); ++seed) run_trial(seed, tally);
  REQUIRE(!tally.false_theorems.empty());
  MESSAGE(tally.false_theorems.front());
}

}  // namespace modulo::random_scripts
