// Random laws, morphisms and axioms, sorted by whether they hold in a model.
#pragma once

#include <set>
#include <string>
#include <vector>

#include "random_scripts/formula.hpp"

namespace modulo::random_scripts {

// An `instance` or `proper` line, and what it says.
struct LawLine {
  std::string text;
  const Operation* operation = nullptr;
  std::vector<Rule> rules;

  [[nodiscard]] std::string by_its_rules() const;
};

struct Theory {
  // The vocabulary and assumptions that hold. It also tries to get false laws declared `by` true facts.
  std::string text;
  std::vector<Rule> axioms;
  std::vector<LawLine> true_laws;  // not all of them are in force
  std::vector<LawLine> false_laws;
};

std::set<std::string> axioms_that_hold(const std::string& script, const Judge& holds);

Theory random_theory(const Model& model, Random& random);

}  // namespace modulo::random_scripts
