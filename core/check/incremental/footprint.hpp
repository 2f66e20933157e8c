// What checking one item asked of its scope. The answer holds again wherever the text, the vocabulary (sorts, symbols,
// relations and laws) and these facts are the same.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "check/scope/scope.hpp"

namespace modulo::check {

struct Footprint {
  // Both are null if the name was not declared.
  struct Lookup {
    std::string name;
    FactPtr fact;
    std::shared_ptr<const RuleList> rules;
  };

  std::vector<Lookup> lookups;
  bool lists_facts = false;  // it went through them all, as for a suggestion
  // Those that it wrote, in no order that matters: their laws may rest on theorems.
  std::vector<const Symbol*> operators;

  // Drops repetitions.
  void tidy();
  // Whether each lookup has the same answer there.
  [[nodiscard]] bool agrees_with(const Scope& scope) const;
};

}  // namespace modulo::check
