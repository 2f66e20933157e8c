#include <doctest/doctest.h>

#include <cstdlib>
#include <string>

#include "random_scripts/model.hpp"
#include "random_scripts/trial.hpp"
#include "scale.hpp"

namespace modulo::random_scripts {

// MODULO_SEEDS=N tries more models. Run with --success to see the counts.
TEST_CASE("what is proved from true assumptions is true") {
  const char* wanted = std::getenv("MODULO_SEEDS");
  const unsigned long seeds = wanted != nullptr ? std::stoul(wanted) : scaled(kSeeds);
  Tally tally;
  for (unsigned seed = 1; seed <= seeds; ++seed) run_trial(seed, tally);

  for (const std::string& theorem : tally.false_theorems) FAIL_CHECK(theorem);
  for (const std::string& fault : tally.misread) FAIL_CHECK(fault);
  CHECK(tally.blocked >= least_yield(seeds));
  CHECK(tally.laws_proved >= least_yield(seeds));
  CHECK(tally.laws_refused >= least_yield(seeds));
  const auto check_both_outcomes = [&](const std::string& kind, const Tally::Counts& counts) {
    INFO(kind);
    CHECK(counts.proved >= least_yield(seeds));
    CHECK(counts.false_and_refused >= least_yield(seeds));
  };
  for (const std::string& style : style_names()) check_both_outcomes(style, tally.by_style[style]);
  for (const std::string& relation : kRelations) check_both_outcomes(relation, tally.by_relation[relation]);
}

}  // namespace modulo::random_scripts
