// Ways to make a theorem and its proof out of two candidates. To try a new kind of step, add a style.
#pragma once

#include <string>
#include <vector>

#include "random_scripts/candidates.hpp"

namespace modulo::random_scripts {

struct Attempt {
  std::vector<Formula> premises;  // h1, h2, …
  Formula conclusion;
  std::string proof;  // with `proof` and `qed`, or `by`
};

struct Style {
  std::string name;
  // `second` starts where `first` ends.
  Attempt (*attempt)(Random& random, const Candidate& first, const Candidate& second);
  bool uses_second = false;
  // Whether the first candidate is to use a law, true or false, which the proof does not cite.
  bool follows_law = false;
  std::size_t depth = 2;  // of the first redex, at most
};

const std::vector<Style>& styles();

}  // namespace modulo::random_scripts
