// A list of rules as the engine takes it: without sort variables, and under one equivalence.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "kernel/evaluator/sameness.hpp"
#include "term/limits.hpp"

namespace modulo::engine {

struct Rule {
  std::string_view name;
  const Statement* statement;
  bool backwards;

  // A Task fills these in.
  std::size_t source = 0;  // its number in the list that was given
  SortSubstitution sorts;  // what made `statement` of that rule's
  bool is_beyond = false;  // the engine cannot use it, and declines once its left side matches

  [[nodiscard]] const Term& from() const {
    return backwards ? statement->conclusion.right : statement->conclusion.left;
  }
  [[nodiscard]] const Term& to() const { return backwards ? statement->conclusion.left : statement->conclusion.right; }
};

struct Task {
  kernel::Sameness sameness;
  std::vector<Rule> rules;  // in the order given, without those that cannot apply
  std::vector<Claim> hypotheses;
  std::vector<std::shared_ptr<const Statement>> made_statements;
};

// For terms that stand at `position` or at its flip, with hypotheses that may close premises. Nothing if the laws are
// of another kind, or differ from one position to another, or if the rules lead to ever more sorts.
std::optional<Task> task_of(std::span<const Rule> rules, std::span<const Term> terms, const Position& position,
                            std::span<const FactPtr> hypotheses, const Signature& signature, Budget& budget);

}  // namespace modulo::engine
