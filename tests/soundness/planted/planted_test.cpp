// Linked with a deliberately wrong source. CMakeLists.txt says which, and defines MODULO_TRIAL.
#include <doctest/doctest.h>

#include "random_scripts/trial.hpp"

namespace modulo::random_scripts {

TEST_CASE("the seeds of the soundness test expose the planted bug") {
  Tally tally;
  for (unsigned seed = 1; seed <= kSeeds && tally.false_theorems.empty(); ++seed) MODULO_TRIAL(seed, tally);
  REQUIRE(!tally.false_theorems.empty());
  MESSAGE(tally.false_theorems.front());
}

}  // namespace modulo::random_scripts
