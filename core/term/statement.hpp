// What axioms, theorems and hypotheses say.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "term/term.hpp"

namespace modulo {

struct Claim {
  Term left;
  const Relation* relation = nullptr;
  Term right;

  bool operator==(const Claim&) const = default;
};

struct Premise;

// Variables are numbered from 0 across the whole statement, its premises' own included, and so are sort variables.
// Only the outermost statement binds sort variables.
struct Statement {
  std::vector<Term> variables;
  std::vector<Premise> premises;
  Claim conclusion;

  [[nodiscard]] bool is_claim() const { return variables.empty() && premises.empty(); }
};

struct Premise {
  std::string name;
  Statement statement;
  bool has_automatic_name = false;  // h1, h2, …
};

bool operator==(const Statement& left, const Statement& right);

// A statement that steps may use by name.
struct Fact {
  std::string name;
  Statement statement;
  bool is_hypothesis = false;  // of some goal, and so never to be cited
  bool has_automatic_name = false;
  const Symbol* defines = nullptr;  // the operator, if this is an equation of its definition
  // Above 0 for an induction hypothesis. Those of one induction share it, and it is greater for an inner one.
  std::size_t induction_depth = 0;
  std::shared_ptr<const Fact> original;  // of a copy that an instance of a theory made; it may be a copy itself

  // The fact as it was written.
  [[nodiscard]] const Fact& root() const {
    const Fact* fact = this;
    while (fact->original) fact = fact->original.get();
    return *fact;
  }
};
using FactPtr = std::shared_ptr<const Fact>;

Claim substitute(const Claim& claim, const Substitution& values);
// Binders that get a value are dropped; the others keep their numbers.
Statement substitute(const Statement& statement, const Substitution& values);
// Gives every binder, its premises' included, the next number. `values` are for variables that it does not bind.
Statement renumbered(const Statement& statement, std::uint32_t& next, Substitution values = {});

// Visits every binder and every side, in the order written.
void for_each_term(const Statement& statement, const std::function<void(const Term&)>& visit);
// In order of first occurrence.
std::vector<Sort> sort_variables_of(const Statement& statement);
std::vector<Sort> sort_variables_of(std::span<const Sort> sorts);

}  // namespace modulo
