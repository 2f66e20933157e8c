// The left sides of a list of rules, in the form in which the engine matches them.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "engine/numeric_pattern.hpp"
#include "engine/sums.hpp"
#include "engine/task.hpp"
#include "match/pattern/problem.hpp"

namespace modulo::engine {

// A rule's left side after some variables have been given units. No other unit vanishes when it is matched.
struct Pattern {
  std::size_t rule;
  Term term;  // in normal form
  HeadId head;
  Substitution units;
  std::vector<std::pair<std::uint32_t, const Symbol*>> forbidden;  // values that variables may not take
  // Whether the redex may be part of a longer sum or product, with operands before it or after it. That is needless
  // next to a variable that occurs once, and in no premise, which takes them.
  bool is_open_before = false;
  bool is_open_after = false;
  bool is_syntactic = false;              // free heads and distinct variables alone
  bool needs_sorts = false;               // its heads leave a variable's sort open, as in `length(xs)`
  std::optional<NumericPattern> numeric;  // of an arithmetic rule, whose `term` is as written
};

// What the engine's parts share.
struct Workspace {
  explicit Workspace(Heap& terms) : heap(terms), store(terms.budget()), normaliser(terms.signature(), store) {}

  match::PositionId position_of(const Term& term) {
    return normaliser.position_id(heap.sameness().position(term.sort()));
  }
  match::Id normalise(const Term& term) { return normaliser.normalise(term, position_of(term)); }
  HeadId head_of(const Term& term) { return heap.head_for(term); }
  // `values` are those of `variables`.
  Ref build(const Term& term, std::span<const Term> variables = {}, const Ref* values = nullptr);
  // The number of a new pin that stays. Those after all such pins are a stack.
  std::size_t pin(Ref term) {
    heap.pins.insert(heap.pins.begin() + static_cast<std::ptrdiff_t>(lasting_pins), term);
    return lasting_pins++;
  }

  Heap& heap;
  match::Store store;
  match::Normaliser normaliser;
  std::size_t lasting_pins = 0;
};

// In the order of the rules. Nothing if a left side is a variable or has too many variants, or if a unit is rewritten.
std::optional<std::vector<Pattern>> patterns_of(std::span<const Rule> rules, Workspace& workspace);

// The variables that stand for the operands before and after a redex.
Term operands_before(const Statement& statement, Sort sort);
Term operands_after(const Statement& statement, Sort sort);
// The term with those variables beside it, under the pattern's operator.
Term extended(const Term& term, const Pattern& pattern, const Statement& statement, bool before, bool after);

}  // namespace modulo::engine
