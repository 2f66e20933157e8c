// MODULO_SEEDS=N tries more scripts. Run with --success to see the counts.
#include <doctest/doctest.h>

#include <algorithm>
#include <cstdlib>
#include <string>

#include "random_scripts/allegory_script.hpp"
#include "random_scripts/instance_script.hpp"
#include "random_scripts/model.hpp"
#include "random_scripts/program_script.hpp"
#include "random_scripts/trial.hpp"
#include "scale.hpp"

namespace modulo::random_scripts {
namespace {

struct Trials {
  Trials(void (*run)(unsigned, Tally&), unsigned usual_seeds) {
    const char* wanted = std::getenv("MODULO_SEEDS");
    // A brief run must still be long enough to meet every style and relation.
    const unsigned long seeds =
        wanted != nullptr ? std::stoul(wanted) : scaled(usual_seeds * (tests_are_brief() ? 5UL : 1UL));
    least = tests_are_brief() ? std::max(seeds / 8, 1UL) : seeds;
    for (unsigned seed = 1; seed <= seeds; ++seed) run(seed, tally);
    for (const std::string& theorem : tally.false_theorems) FAIL_CHECK(theorem);
    for (const std::string& fault : tally.misread) FAIL_CHECK(fault);
  }

  void check_both_outcomes(const std::vector<std::string>& kinds, std::map<std::string, Tally::Counts> counts) const {
    for (const std::string& kind : kinds) {
      INFO(kind);
      CHECK(counts[kind].proved >= least);
      CHECK(counts[kind].false_and_refused >= least);
    }
  }

  Tally tally;
  std::size_t least = 0;
};

}  // namespace

TEST_CASE("what is proved from true assumptions is true") {
  const Trials trials(run_trial, kSeeds);
  CHECK(trials.tally.blocked >= trials.least);
  CHECK(trials.tally.laws_proved >= trials.least);
  CHECK(trials.tally.laws_refused >= trials.least);
  trials.check_both_outcomes(style_names(), trials.tally.by_style);
  trials.check_both_outcomes(kRelations, trials.tally.by_relation);
}

TEST_CASE("so it is with parametric sorts and quantified premises") {
  const Trials trials(run_allegory_trial, kSeeds / 6);
  trials.check_both_outcomes(allegory_style_names(), trials.tally.by_style);
  trials.check_both_outcomes({"=", "<="}, trials.tally.by_relation);
}

TEST_CASE("accepted definitions are total, and what is proved of them is true") {
  const Trials trials(run_program_trial, kSeeds);
  for (const std::string& definition : trials.tally.partial_definitions) FAIL_CHECK(definition);
  CHECK(trials.tally.definitions_accepted >= trials.least);
  CHECK(trials.tally.coverage_errors >= trials.least);
  CHECK(trials.tally.termination_errors >= trials.least);
  CHECK(trials.tally.needing_ih >= trials.least / 4);
  trials.check_both_outcomes(programs::style_names(), trials.tally.by_style);
}

TEST_CASE("what an instance of a theory gives is true of its operators") {
  const Trials trials(run_instance_trial, kSeeds);
  CHECK(trials.tally.instances_accepted >= trials.least);
  CHECK(trials.tally.instances_refused >= trials.least);
  CHECK(trials.tally.blocked >= trials.least / 4);
  trials.check_both_outcomes(instance_style_names(), trials.tally.by_style);
}

}  // namespace modulo::random_scripts
