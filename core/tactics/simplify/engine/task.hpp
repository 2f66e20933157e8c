// A list of rules as the engine takes it: without sort variables, and under one equivalence.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <vector>

#include "kernel/evaluator/sameness.hpp"
#include "term/limits.hpp"

namespace modulo::engine {

struct Rule {
  enum class Kind : std::uint8_t {
    plain,
    definition,  // its `n + 1` matches `1`
    arithmetic,  // see numeric_pattern.hpp
    saturation,  // a Task's own, which has no source and holds by the laws: `map(f)(xs) = map(f, xs)`
  };

  std::string_view name;
  const Statement* statement;
  bool backwards;
  Kind kind = Kind::plain;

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
  std::array<Term, 2> skipped_at;      // for each branch of an `if`, the condition for which a rule drops it
  std::vector<const Symbol*> lawless;  // for the caller to fill in, if the task's signature left out their laws
};

// For an equation of `if`, the branch that it picks: 0 or 1. Such rules must come first in a list.
std::optional<std::size_t> branch_picked_by(const Statement& statement);

// For terms that stand at `position` or at its flip, with hypotheses that may close premises. Nothing if the laws are
// of another kind, or differ from one position to another, if the rules lead to ever more sorts, or if a left side
// could match an operator's application as a call.
std::optional<Task> task_of(std::span<const Rule> rules, std::span<const Term> terms, const Position& position,
                            std::span<const FactPtr> hypotheses, const Signature& signature, Budget& budget);

}  // namespace modulo::engine
