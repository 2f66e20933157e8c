// The part of an Engine that tries the matches of a rule with premises, one after another.
#include <algorithm>
#include <bit>

#include "engine/engine.hpp"

namespace modulo::engine {
namespace {

constexpr std::size_t kMostOpenAttempts = 100'000;
constexpr std::size_t kLargestBatch = 4096;
constexpr std::uint64_t kStepsPerAttempt = 2;
constexpr std::uint64_t kLeastPatience = 1024;

}  // namespace

// A waiting match is its values, the operands around it, and those before it once more, to tell the two apart.
std::size_t Engine::match_width(std::uint32_t pattern) const {
  return rules_[patterns_[pattern].rule].statement->variables.size() + 3;
}

// The machine cannot wait while premises are simplified, as that uses it again and moves its terms. So it starts
// afresh for each batch of matches, and the batches grow. They wait on the heap's stack of pins.
bool Engine::next_match(Attempt& attempt, Ref redex) {
  std::vector<Ref>& pins = workspace_.heap.pins;
  if (attempt.waiting == 0 && !attempt.has_more) return false;
  const std::size_t width = match_width(attempt.pattern), variables = width - 3;
  if (attempt.waiting == 0) {
    Machine& machine = machine_of(attempt.pattern);
    const std::size_t wanted = std::clamp<std::size_t>(3 * attempt.found, 1, kLargestBatch);
    const std::size_t start = pins.size();
    std::size_t skipped = 0;
    attempt.has_more = machine.match_until(redex, [&] {
      if (skipped++ < attempt.found) return false;
      pins.resize(pins.size() + width, kNothing);
      Ref* const values = &pins[pins.size() - width];
      machine.write_values(values);
      if (machine.has_before()) values[width - 1] = values[variables];
      return ++attempt.waiting == wanted;
    });
    std::reverse(pins.begin() + static_cast<std::ptrdiff_t>(start), pins.end());
    attempt.found += attempt.waiting;
  }
  if (attempt.waiting == 0) return false;
  --attempt.waiting;
  std::copy_n(pins.rbegin(), variables + 2, values_.begin());
  const bool before = pins[pins.size() - width] != kNothing;
  pins.resize(pins.size() - width);
  use(attempt.pattern, before, values_[variables + (before ? 1 : 0)] != kNothing);
  return true;
}

void Engine::begin_attempt(Ref redex) {
  Heap& heap = workspace_.heap;
  heap.budget().spend(kStepsPerAttempt);
  Attempt& attempt = attempts_.back();
  const Statement& statement = *rules_[patterns_[pattern_].rule].statement;
  attempt.key = heap.key(redex);
  attempt.height = evaluator_.height();
  attempt.redex_slot = equation_->variable_count();
  attempt.premises_left = statement.premises.size();
  attempt.logged = log_ != nullptr ? log_->size() : 0;
  // Brent's test again, for a premise that needs itself.
  if (const std::size_t outer = attempts_.size() - 1; outer != 0) {
    const Attempt& landmark = attempts_[std::bit_floor(outer) - 1];
    if (outer == kMostOpenAttempts || (landmark.key == attempt.key && landmark.pattern == pattern_)) throw Declined();
  }
  attempt.began = rewrites_;
  attempt.hold_as_written = 0;
  if (!compiled_[pattern_].compares_premises) return;
  for (std::size_t i = 0; i < statement.premises.size(); ++i) {
    const Claim& claim = statement.premises[i].statement.conclusion;
    const Ref left = workspace_.build(claim.left, statement.variables, values_.data());
    const Ref right = workspace_.build(claim.right, statement.variables, values_.data());
    if (heap.equal(left, right)) attempt.hold_as_written |= Attempt::bit_for(statement.premises.size() - i);
    decline_if_assumed(left, right);
  }
}

// False for the usual premise, such as `less(x, y) = true`, whose sides keep their different heads in every instance.
bool Engine::may_hold_as_written(const Statement& statement) {
  const auto keeps_head = [&](const Term& side) {
    return !side.is_variable() && !workspace_.heap.head(workspace_.head_of(side)).laws.any();
  };
  return std::ranges::any_of(statement.premises, [&](const Premise& premise) {
    const Claim& claim = premise.statement.conclusion;
    return claim.left.symbol() == claim.right.symbol() || !keeps_head(claim.left) || !keeps_head(claim.right);
  });
}

// The evaluator simplifies both sides of a premise even if they are equal from the start, and that may never end.
bool Engine::labours_over_a_plain_premise() const {
  return std::ranges::any_of(attempts_, [&](const Attempt& attempt) {
    return attempt.premise_holds_as_written() && rewrites_ > (2 * attempt.began) + kLeastPatience;
  });
}

// The evaluator cannot close a premise by a hypothesis.
void Engine::decline_if_assumed(Ref left, Ref right) {
  if (task_.hypotheses.empty()) return;
  Heap& heap = workspace_.heap;
  const auto keys_of = [&](Ref one, Ref other) -> std::pair<std::uint64_t, std::uint64_t> {
    return std::minmax({heap.key(one), heap.key(other)});
  };
  if (assumed_.empty()) {
    for (const Claim& claim : task_.hypotheses) {
      const Ref first = workspace_.build(claim.left);
      assumed_.insert(keys_of(first, workspace_.build(claim.right)));
    }
  }
  if (assumed_.contains(keys_of(left, right)) && !heap.equal(left, right)) throw Declined();
}

Ref Engine::weigh_premise() {
  Attempt& attempt = attempts_.back();
  const auto [left, right] = evaluator_.premise();
  if (evaluator_.confirm_premise()) {
    if (--attempt.premises_left != 0) return kNothing;
    const Ref* const values = evaluator_.frame().data();
    pattern_ = attempt.pattern;
    watch_for_circles(values[attempt.redex_slot], attempt.height, values);
    std::vector<Ref>& pins = workspace_.heap.pins;
    if (attempt.waiting != 0) pins.resize(pins.size() - (attempt.waiting * match_width(pattern_)));
    attempts_.pop_back();
    return kNothing;
  }
  if (attempt.premise_holds_as_written()) throw Declined();
  decline_if_assumed(left, right);
  if (log_ != nullptr) log_->erase(log_->begin() + static_cast<std::ptrdiff_t>(attempt.logged), log_->end());
  // The next attempt may well repeat this one's rewrites.
  if (landmark_.height > attempt.height) landmark_.height = SIZE_MAX;
  const Ref redex = evaluator_.frame().back();
  if (next_match(attempt, redex)) return redex;
  const std::uint32_t next_pattern = attempt.pattern + 1;
  attempts_.pop_back();
  DecisionTree::Fork* const fork = tree_.descend(candidates_[workspace_.heap.head_of(redex)].root, redex);
  return choose(redex, fork, next_pattern) ? redex : kNothing;
}

}  // namespace modulo::engine
