// Runs the matcher's plan for a pattern on the heap, until its first solution. Any solution will do, so each choice
// starts with the one that is likely to leave least work: equal halves, all the repeated operands, the smallest factor.
#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "engine/pattern.hpp"
#include "match/pattern/plan.hpp"

namespace modulo::engine {

class Machine {
 public:
  Machine(const Pattern& pattern, const Statement& statement, Workspace& workspace);

  bool match(Ref subject);
  // Stops at the first match that `is_enough`. They come in the same order each time, and some more than once.
  bool match_until(Ref subject, const std::function<bool()>& is_enough);
  // After a match: the values of the statement's variables, then the operands before and after, where there are any.
  void write_values(Ref* values);
  [[nodiscard]] bool has_before() const { return before_ != match::kNone && registers_[before_].term != kNothing; }
  [[nodiscard]] bool has_after() const { return after_ != match::kNone && registers_[after_].term != kNothing; }

 private:
  using Step = match::Step;
  using Kind = Step::Kind;

  // A term, or a stretch of a product that has not been made into one yet.
  struct Value {
    Ref term = kNothing;
    std::uint32_t from = 0;
    std::uint32_t to = 0;  // 0 for the whole term
  };
  // The piece without `taken`, from number `first_taken` on. Taking an operand makes no node until the rest is needed.
  struct Remainder {
    Ref piece = kNothing;
    std::uint32_t total = 0;
    std::uint32_t first_taken = 0;
  };
  struct OpenSum {
    HeadId head = kNoHead;
    Remainder left;
    std::vector<Operand> taken;
  };

  void translate(Workspace& workspace);

  // Each runs the plan from a step to its end. Those that fail leave the open sums as they were.
  bool run(const Step* step);
  bool run_after(const Step* step);
  bool unpack_either(const Step* step);
  bool remove(const Step* step);
  bool take(const Step* step, const Operand& operand);
  bool pick(const Step* step);
  bool deal(const Step* step);
  bool deal_every_way(const Step* step, Ref piece);
  bool deal_from_other_sum(const Step* step, Ref piece, const OpenSum& other);
  [[nodiscard]] const OpenSum* other_sum_holding(const Step* deal) const;
  bool leave(const Step* step, Ref rest);
  bool slide(const Step* step);
  bool cut(const Step* step);

  bool unpack(const Step& step);
  bool build(const Step& step);
  bool open_sum(const Step& step);
  bool take_rest(const Step& step);
  bool open_word(const Step& step);
  bool take_stretch(const Step& step, std::uint32_t length);
  bool skip(const Step& step);
  bool passes_last_test();

  Ref value(match::Register reg) {
    Value& held = registers_[reg];
    if (held.to != 0) held = {heap_.stretch(held.term, held.from, held.to)};
    return held.term;
  }
  bool assign(match::Target target, Ref term) {
    if (target.is_bound) return heap_.equal(value(target.reg), term);
    registers_[target.reg] = {term};
    return true;
  }
  [[nodiscard]] bool may_be_empty(match::Target target) const { return target.reg == before_ || target.reg == after_; }
  [[nodiscard]] std::uint32_t length(const Step& step) const { return boundaries_[step.high] - boundaries_[step.low]; }
  [[nodiscard]] static std::uint32_t copies_left(const OpenSum& sum, const Operand& operand);
  Ref rest_of(const OpenSum& sum);

  Heap& heap_;
  std::vector<Step> steps_;  // their heads are the heap's
  std::vector<Value> registers_;
  std::vector<std::uint32_t> boundaries_;
  std::vector<OpenSum> sums_;
  // For each step, the key at which it last succeeded in a long sum. Resuming there saves scanning it again.
  std::vector<std::uint64_t> cursors_;
  std::vector<std::pair<match::Register, std::size_t>> pinned_;
  std::vector<std::pair<match::Register, const Symbol*>> forbidden_;
  std::vector<match::Register> variables_;
  std::vector<Sort> sorts_;  // of the variables, if they need checking
  const std::function<bool()>* is_enough_ = nullptr;
  bool has_last_test_ = false;
  match::Register before_ = match::kNone;
  match::Register after_ = match::kNone;
  std::vector<Ref> arguments_;
  std::vector<Operand> removals_;
};

}  // namespace modulo::engine
