// Checks a random script, and evaluates each of its theorems in the model.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

namespace modulo::random_scripts {

inline constexpr unsigned kSeeds = 24;

struct Tally {
  struct Counts {
    std::size_t proved = 0;
    std::size_t false_and_refused = 0;
  };

  std::vector<std::string> false_theorems;  // that were called proved, each with its seed
  std::vector<std::string> misread;         // errors that show a fault in the script's text, or in a search
  std::map<std::string, Counts> by_style;
  std::map<std::string, Counts> by_relation;  // of the conclusion
  std::size_t blocked = 0;
  std::size_t instances_accepted = 0;  // of theories
  std::size_t instances_refused = 0;
  std::size_t laws_proved = 0;  // declarations with `by`
  std::size_t laws_refused = 0;
  std::vector<std::string> partial_definitions;  // that were accepted, but loop or miss a case
  std::size_t definitions_accepted = 0;          // of those written at random
  std::size_t coverage_errors = 0;
  std::size_t termination_errors = 0;
  std::size_t needing_ih = 0;  // proved by `induction`, and not by `cases`
};

void run_trial(unsigned seed, Tally& tally);
void run_allegory_trial(unsigned seed, Tally& tally);
void run_program_trial(unsigned seed, Tally& tally);
void run_instance_trial(unsigned seed, Tally& tally);
std::vector<std::string> style_names();

}  // namespace modulo::random_scripts
