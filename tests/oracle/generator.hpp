// Random matching problems. A seed gives the same problem with every compiler and library.
#pragma once

#include <cstddef>
#include <cstdint>
#include <random>
#include <string>
#include <vector>

#include "tree.hpp"

namespace modulo::oracle {

// Both terms are normal.
struct Problem {
  Tree pattern;
  Tree subject;

  [[nodiscard]] std::string text() const { return pattern.text + " <=? " + subject.text; }
};

enum class Idempotence : std::uint8_t { without, with };

// Each generator keeps to a few operators, so that they meet often.
class Generator {
 public:
  explicit Generator(unsigned seed, Idempotence idempotence = Idempotence::with);

  Tree ground(std::size_t leaves) { return grow(leaves, 0); }
  // Most subjects are built from their pattern, and so have solutions.
  Problem root_problem();
  Problem subterm_problem();
  // An equal term: regrouped, shuffled, and with units and duplicates put in.
  Tree disguise(const Tree& tree);

 private:
  std::size_t below(std::size_t bound) { return random_() % bound; }
  Tree grow(std::size_t leaves, std::size_t variables);
  Tree regroup(const Operator& op, std::vector<Tree> operands);

  std::mt19937 random_;
  std::vector<const Operator*> binary_;
};

}  // namespace modulo::oracle
