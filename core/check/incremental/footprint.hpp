// What checking one item asked of its scope. The answer holds again wherever the text, the vocabulary (sorts, symbols,
// relations and laws) and these facts are the same.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "check/scope/scope.hpp"

namespace modulo::check {

struct Footprint {
  struct Meaning {
    FactPtr fact;
    std::shared_ptr<const RuleList> rules;
    bool is_weak = false;
    bool is_visible = true;
    bool operator==(const Meaning&) const = default;
  };
  struct Lookup {
    std::string name;
    std::vector<Meaning> meanings;  // none if the name was not declared
  };

  std::vector<Lookup> lookups;
  bool lists_facts = false;         // it went through them all, as for a suggestion
  bool passed_over_copies = false;  // see Scope::meanings
  // Those that it wrote, in no order that matters: their laws may rest on theorems.
  std::vector<const Symbol*> operators;

  void note(const Scope& scope, std::string_view fact_name);
  // Drops repetitions.
  void tidy();
  // Whether each lookup has the same answer there.
  [[nodiscard]] bool agrees_with(const Scope& scope) const;
};

}  // namespace modulo::check
