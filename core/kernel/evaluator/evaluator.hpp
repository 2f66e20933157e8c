// Rewrites terms from the inside out with equations, fast enough for millions of steps. Its caller finds the matches:
//
//   while (Ref redex = evaluator.next()) if (/* some rule matches */) evaluator.rewrite(rule, values);
//
// A term is compiled into a program that builds it, one node to a slot. For `g(f(a))` that is `0: a, 1: f(0), 2: g(1)`.
// If `f` is watched, `next` stops after slot 1 and offers `f(a)`. Say that the caller answers with the rule
// `f(x) = h(x, x)` and the value `a`. Then `rewrite` checks that the value is a node of the sort of `x`, builds the
// left side from it, and compares that with the redex. It calls the right side's program like a function, whose result
// `h(a, a)` lands in slot 1, and the work goes on to `g(h(a, a))`. A rule with premises first builds both sides of
// each, and passes on to its right side only if they come out equal.
//
// The invariant is that finishing the pending work without further rewrites gives the same terms as at the start, up to
// one Sameness, which every operator in it respects. A stale or forged Ref cannot break it: either it is no node and is
// refused, or it is some other node and is checked like any value.
#pragma once

#include <array>
#include <bit>
#include <boost/unordered/unordered_flat_set.hpp>
#include <cstddef>
#include <cstdint>
#include <deque>
#include <span>
#include <tuple>
#include <utility>
#include <vector>

#include "kernel/evaluator/heap.hpp"
#include "kernel/rules/theorem.hpp"

namespace modulo::kernel {

// Without checks it is faster, and Session::evaluate refuses its results.
enum class Checks : std::uint8_t { on, off };

class Evaluator {
 public:
  // A list of instructions. Each makes one node from earlier slots of its frame, and puts it in the next slot.
  struct Program {
    std::vector<std::uint32_t> code;
    std::size_t slots = 0;
  };
  class Equation {
   public:
    Equation() = default;
    Equation(const Equation&) = delete;
    Equation& operator=(const Equation&) = delete;
    ~Equation() = default;

    [[nodiscard]] const Statement& statement() const { return statement_; }
    [[nodiscard]] std::size_t variable_count() const { return sorts_.size(); }

   private:
    friend Evaluator;

    const Evaluator* owner_ = nullptr;
    Statement statement_;
    std::vector<Sort> sorts_;  // of its variables
    std::size_t slots_ = 0;    // enough for either side
    std::size_t inputs_ = 0;   // the values, and then the redex if a premise may fail
    Program left_;
    Program right_;
  };
  // It cannot affect soundness.
  struct Advice {
    HeadId head = kNoHead;
    std::vector<Term> unsettled;  // variables whose values are offered again if they have that head
    bool releases_slots = false;  // each as soon as it has been read for the last time
  };

  // It ignores the laws of the `lawless` operators, so it finds fewer terms equal.
  Evaluator(Signature signature, Budget& budget, Checks checks, Sameness sameness = {},
            std::span<const Symbol* const> lawless = {})
      : signature_(std::move(signature)), heap_(signature_.without_laws(lawless), sameness, budget), checks_(checks) {}
  Evaluator(const Evaluator&) = delete;
  Evaluator& operator=(const Evaluator&) = delete;
  ~Evaluator() = default;

  [[nodiscard]] Heap& heap() { return heap_; }
  // `next` stops only at heads that were watched before the rules were admitted and the work started.
  void watch(HeadId head) { watched_.insert(head); }
  // Likewise: a branch of an `if` (0 or 1) is built without being offered where the condition has come to this head.
  void skip_branch(std::size_t branch, HeadId condition) { skipped_at_.at(branch) = condition; }
  // The rule `C[l] -> C[r]`, or the reverse. Its variables are the statement's, and then the others of the context.
  // Throws Refusal unless a match binds them all, there are no sort variables, and the Sameness suits the statement.
  const Equation* admit(const Statement& statement, Direction direction, const Term& context, const Advice& advice);

  // Once only.
  void start(std::vector<Term> terms);
  // A term whose arguments have been offered already, or kNothing at a premise and when the work is done.
  Ref next();
  [[nodiscard]] HeadId watched_head() const { return watched_head_; }  // of that term
  // Replaces the term that `next` gave. After either, every earlier Ref that is not pinned is invalid.
  void rewrite(const Equation* admitted, const Ref* values);
  // The two sides of the premise at which `next` has stopped. Throws Refusal if there is none.
  [[nodiscard]] std::pair<Ref, Ref> premise() const;
  // Goes on if they are equal. If not, it takes the rewrite back, as if `next` had just given its redex.
  bool confirm_premise();
  // The terms made so far for the rule in hand, starting with its inputs.
  [[nodiscard]] std::span<const Ref> frame() const { return {stack_.data() + current_.base, top_ - current_.base}; }
  // Lower for a term that contains the one that `next` gave, and the same for what that one is rewritten to.
  [[nodiscard]] std::size_t height() const { return top_; }

  [[nodiscard]] const std::deque<Equation>& equations() const { return equations_; }
  [[nodiscard]] const Term& subject(std::size_t index) const { return subjects_.at(index); }
  [[nodiscard]] Sameness sameness() const { return heap_.sameness(); }
  // Throws Refusal unless the work is done.
  [[nodiscard]] Term result(std::size_t index) const;
  [[nodiscard]] bool is_checked_under(const Signature& signature) const {
    return checks_ == Checks::on && signature_ == signature;
  }

 private:
  class Compiler;
  // An instruction is these three words, and then the slots of its arguments.
  static constexpr std::size_t kFlags = 0, kHead = 1, kArity = 2, kArguments = 3;
  // A stop ends the main program. In a rule it is a premise, and its arguments are the two sides and the redex.
  // With kGuard it only starts a branch, and its arguments are the condition and the last slot of that branch.
  static constexpr std::uint32_t kLast = 1, kFree = 2, kCopy = 4, kStop = 8, kWatched = 16, kGuard = 32;
  // From this bit on, a flag for each argument whose slot is not read again, and so need not keep its term alive.
  static constexpr std::uint32_t kFirstLastUse = 8;

  static constexpr std::size_t kMaxSlots = std::size_t{1} << 25U, kMaxCallers = std::size_t{1} << 22U;

  struct Frame {
    const std::uint32_t* code;
    std::size_t base;
  };

  [[gnu::always_inline]] Ref make(const std::uint32_t* instruction, const Ref* slots) {
    const std::uint32_t* arguments = instruction + kArguments;
    if ((instruction[kFlags] & kFree) == 0) return make_with_laws(instruction, slots);
    return heap_.apply_free(instruction[kHead], instruction[kArity],
                            [&](std::size_t i) { return slots[arguments[i]]; });
  }
  Ref make_with_laws(const std::uint32_t* instruction, const Ref* slots);
  // Gives the next instruction, and the new top.
  std::pair<const std::uint32_t*, std::size_t> pass_guard(const std::uint32_t* instruction, std::size_t base,
                                                          std::size_t top);
  void reserve(std::size_t slots);
  void check(const Equation& equation, const Ref* values);

  Signature signature_;
  Heap heap_;
  Checks checks_;
  boost::unordered_flat_set<HeadId> watched_;
  HeadId watched_head_ = kNoHead;
  std::array<HeadId, 2> skipped_at_{kNoHead, kNoHead};
  std::deque<Equation> equations_;
  std::vector<Term> subjects_;
  std::vector<std::uint32_t> result_slots_;
  Program main_;

  bool is_ready_ = false;  // it has started, and `next` has never been left half way
  std::vector<Ref> stack_;
  std::size_t top_ = 0;
  Frame current_{};
  std::vector<Frame> callers_;
  std::vector<Ref> arguments_;
};

[[gnu::always_inline]] inline Ref Evaluator::next() {
  if (!std::exchange(is_ready_, false)) Heap::refuse("the evaluation has not started, or was interrupted");
  Ref* const stack = stack_.data();
  auto [instruction, base] = current_;
  for (std::size_t top = top_;;) {
    const std::uint32_t flags = instruction[kFlags];
    const HeadId head = instruction[kHead];
    if ((flags & kFree) == 0 && heap_.should_collect()) heap_.collect({stack, top});  // such nodes can be large
    const Ref made = make(instruction, stack + base);
    for (std::uint32_t dead = flags >> kFirstLastUse; dead != 0; dead &= dead - 1) {
      stack[base + instruction[kArguments + static_cast<std::size_t>(std::countr_zero(dead))]] = kNothing;
    }
    if ((flags & kLast) != 0) {  // leaving the frame first makes every rewrite at the root a tail call
      top = base;
      instruction = callers_.back().code;
      base = callers_.back().base;
      callers_.pop_back();
    } else if ((flags & kStop) == 0) {
      instruction += kArguments + instruction[kArity];
    } else if ((flags & kGuard) != 0) {
      std::tie(instruction, top) = pass_guard(instruction, base, top);
      continue;
    } else {
      current_ = {instruction, base};
      top_ = top;
      is_ready_ = true;
      return kNothing;
    }
    stack[top++] = made;
    if ((flags & kWatched) != 0 && heap_.head_of(made) == head) {
      current_ = {instruction, base};
      top_ = top;
      watched_head_ = head;
      is_ready_ = true;
      return made;
    }
  }
}

[[gnu::always_inline]] inline void Evaluator::rewrite(const Equation* admitted, const Ref* values) {
  if (top_ == 0 || top_ + admitted->slots_ > stack_.size() || callers_.size() == kMaxCallers) reserve(admitted->slots_);
  if (checks_ == Checks::on) {
    check(*admitted, values);
    values = stack_.data() + top_;  // the very ones that were checked
  }
  const std::size_t variables = admitted->sorts_.size();
  const std::size_t base = top_ - 1;
  callers_.push_back(current_);
  const Ref redex = stack_[base];
  for (std::size_t i = 0; i < variables; ++i) stack_[base + i] = values[i];
  stack_[base + variables] = redex;
  current_ = {admitted->right_.code.data(), base};
  top_ = base + admitted->inputs_;
  if (heap_.should_collect()) heap_.collect({stack_.data(), top_});
}

}  // namespace modulo::kernel
