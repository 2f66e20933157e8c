// Runs the matcher's plan for a pattern (match/pattern/plan.hpp) on the heap, until its first solution. Any solution
// will do, so each choice starts with the one that is likely to leave least work: equal halves, all the repeated
// operands, the smallest factor. Unlike match::Machine it never lists a sum's operands to open it, so a match in a long
// sum costs about the size of the pattern.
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
  using Counter = const plan::Instruction*;  // the instruction that is running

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

  // Each runs the plan from an instruction to its end. Those that fail leave the open sums as they were.
  bool run(Counter at);
  bool run_after(Counter at);
  bool search(const plan::UnpackEither& unpack, Counter at);
  bool search(const plan::Remove& remove, Counter at);
  bool search(const plan::Pick& pick, Counter at);
  bool search(const plan::Partition& partition, Counter at);
  bool search(const plan::Slide& slide, Counter at);
  bool search(const plan::Cut& cut, Counter at);
  bool take(OpenSum& sum, const Operand& operand, std::uint32_t copies, Counter at);
  bool leave(OpenSum& sum, Ref rest, Counter at);
  bool try_every_share(const plan::Partition& partition, Ref piece, Counter at);
  bool try_shares_from(const OpenSum& other, const plan::Partition& partition, Ref piece, Counter at);

  bool execute(const plan::Copy& copy) { return assign(copy.target, value(copy.source)); }
  // Under one Sameness, all positions have the same normal forms.
  bool execute(const plan::Convert& convert) { return assign(convert.target, value(convert.source)); }
  bool execute(const plan::Unpack& unpack);
  bool execute(const plan::Build& build);
  bool execute(const plan::OpenBag& opening);
  bool execute(const plan::TakeRest& last);
  bool execute(const plan::BagIsEmpty& test) { return sums_[test.bag].left.total == 0; }
  bool execute(const plan::OpenWord& opening);
  bool execute(const plan::Letter& letter);
  bool execute(const plan::Skip& skip);
  bool execute(const plan::Divide& divide);
  bool execute(const plan::WordIsEmpty& test) { return boundaries_.length(test.stretch) == 0; }
  bool take_factors(const plan::End& end, std::uint32_t count, plan::Target target);
  [[nodiscard]] const OpenSum* other_sum_holding(const plan::Partition& partition, Counter at) const;
  bool passes_last_test();

  Ref value(match::Register reg) {
    Value& held = registers_[reg];
    if (held.to != 0) held = {heap_.stretch(held.term, held.from, held.to)};
    return held.term;
  }
  bool assign(plan::Target target, Ref term) {
    if (target.is_bound) return heap_.equal(value(target.reg), term);
    registers_[target.reg] = {term};
    return true;
  }
  [[nodiscard]] bool may_be_empty(plan::Target target) const { return target.reg == before_ || target.reg == after_; }
  [[nodiscard]] static std::uint32_t copies_left(const OpenSum& sum, const Operand& operand);
  Ref rest_of(const OpenSum& sum);

  Heap& heap_;
  std::vector<plan::Instruction> instructions_;  // their heads are the heap's
  std::vector<Value> registers_;
  plan::Boundaries boundaries_;
  std::vector<OpenSum> sums_;
  // For each Pick, the key at which it last succeeded in a long sum. Resuming there saves scanning it again.
  std::vector<std::uint64_t> cursors_;
  std::vector<std::pair<match::Register, std::size_t>> pinned_;
  std::vector<std::pair<match::Register, const Symbol*>> forbidden_;
  std::vector<match::Register> variables_;
  std::vector<Sort> sorts_;  // of the variables, if they need checking
  const std::function<bool()>* is_enough_ = nullptr;
  plan::Target root_{};  // where the subject goes
  bool has_last_test_ = false;
  match::Register before_ = match::kNone;
  match::Register after_ = match::kNone;
  std::vector<Ref> arguments_;
  std::vector<Operand> removals_;
};

}  // namespace modulo::engine
