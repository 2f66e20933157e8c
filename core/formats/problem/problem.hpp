// What both readers produce: a theory of one sort, under its original names. Its parts refer to each other by index.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "formats/import.hpp"

namespace modulo::formats {

using FunctionId = std::size_t;
using VariableId = std::size_t;
using TermId = std::size_t;
using ClaimId = std::size_t;
using Comments = std::vector<std::string>;

inline constexpr VariableId kNoVariable = SIZE_MAX;

struct Function {
  std::string name;
  std::size_t arity = 0;
  bool assoc = false;
  bool comm = false;
  std::optional<FunctionId> unit;
  Comments comments;
};

struct Expression {
  std::optional<FunctionId> head;  // a variable has none
  std::vector<TermId> arguments;
  VariableId least_variable = kNoVariable;  // of a variable, itself
};

// `premises => left = right`. Variables are numbered from the outermost binder inwards, so a claim binds those from
// `binds_from` on, unless a premise of its own does.
struct Claim {
  TermId left = 0;
  TermId right = 0;
  std::vector<ClaimId> premises;
  VariableId binds_from = kNoVariable;
  VariableId least_variable = kNoVariable;
};

struct Fact {
  std::string name;
  ClaimId claim = 0;
  Comments comments;
};

struct Problem {
  Comments heading;
  std::vector<Function> functions;
  std::vector<std::string> variables;
  std::vector<Expression> terms;
  std::vector<Claim> claims;
  std::vector<Fact> axioms;
  std::vector<Fact> goals;
  bool axioms_are_rules = false;
  Comments closing;

  VariableId add_variable(std::string name) {
    variables.push_back(std::move(name));
    return variables.size() - 1;
  }

  TermId mention(VariableId variable) {
    terms.push_back({.least_variable = variable});
    return terms.size() - 1;
  }

  TermId apply(FunctionId head, std::vector<TermId> arguments) {
    VariableId least = kNoVariable;
    for (const TermId argument : arguments) least = std::min(least, terms[argument].least_variable);
    terms.push_back({head, std::move(arguments), least});
    return terms.size() - 1;
  }

  ClaimId add_claim(Claim claim) {
    claim.least_variable = std::min(terms[claim.left].least_variable, terms[claim.right].least_variable);
    for (const ClaimId premise : claim.premises) {
      claim.least_variable = std::min(claim.least_variable, claims[premise].least_variable);
    }
    claims.push_back(std::move(claim));
    return claims.size() - 1;
  }
};

// Replaces the axioms that state associativity, commutativity or a two-sided unit by laws.
void adopt_laws(Problem& problem);

// Throws a Refusal at `start` if the script would be too long to check.
std::string write_script(const Problem& problem, const Location& start);

}  // namespace modulo::formats
