// The fast way to simplify. The kernel's evaluator does the rewriting; this part, which
// is not trusted, tells it which rule to use on each term, and with which values.
#pragma once

#include <array>
#include <boost/unordered/unordered_flat_set.hpp>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <utility>
#include <vector>

#include "engine/decision_tree.hpp"
#include "engine/declined.hpp"
#include "engine/machine.hpp"
#include "engine/numeric_machine.hpp"
#include "engine/operand_index.hpp"
#include "kernel/evaluator/evaluator.hpp"

namespace modulo::engine {

// How a rule is used on a redex.
struct Setting {
  Term context;                 // it may hold variables for the operands around the rule's left side
  Term right;                   // the rule's right side in that context
  std::vector<Term> unsettled;  // the variables whose values are simplified when they are first used
};

// One entry of an engine's log. The rewrites of its premises and of its right side follow it.
struct Rewrite {
  Term redex;
  const Rule* rule;
  Setting setting;
  Substitution values;
};

class Engine {
 public:
  // The task must outlive this, and its log.
  Engine(const Signature& signature, Budget& budget, const Task& task, kernel::Checks checks);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  // Simplifies the task's terms, in normal form, once. False if the general search must do it instead: a rule that is
  // beyond the engine matches, a premise needs a hypothesis or itself or holds only as written, or some instance
  // changes nothing or leads back to its redex. A LimitError names the rules that were firing.
  bool simplify(std::vector<Term> terms, std::vector<Rewrite>* log = nullptr);

  [[nodiscard]] const kernel::Evaluator& evaluator() const { return evaluator_; }
  // The rule behind each of the evaluator's equations.
  [[nodiscard]] const std::vector<const Rule*>& rules_used() const { return rules_used_; }

 private:
  // Made when the pattern is first tried, and first used.
  struct Compiled {
    std::array<const kernel::Evaluator::Equation*, 4> equations{};  // by whether there are operands before and after
    std::unique_ptr<Machine> machine;
    std::unique_ptr<NumericMachine> arithmetic;  // in its place
    std::uint32_t steps = 1;                     // what one rewrite costs
    bool has_premises = false;
    bool compares_premises = false;  // before they are simplified
  };
  struct Candidates {
    DecisionTree::Fork* root = nullptr;
    std::unique_ptr<OperandIndex> index;
  };
  // A pattern whose premises are being simplified, for one match after another.
  struct Attempt {
    std::uint32_t pattern;
    bool has_more = false;  // matches that have not been found yet
    std::size_t found = 0;
    std::size_t waiting = 0;  // found, and not yet tried

    std::uint64_t key = 0;  // of the redex
    std::size_t height = 0;
    std::size_t redex_slot = 0;
    std::size_t premises_left = 0;
    std::size_t logged = 0;
    std::uint64_t began = 0;            // the number of rewrites by then
    std::uint64_t hold_as_written = 0;  // a bit for each such premise

    static std::uint64_t bit_for(std::size_t left_with_it) { return std::uint64_t{1} << (left_with_it % 64); }
    [[nodiscard]] bool premise_holds_as_written() const { return (hold_as_written & bit_for(premises_left)) != 0; }
  };
  // Brent's test for a cycle: a redex is pinned, and replaced at intervals that double.
  struct Landmark {
    std::size_t pin = 0;
    std::uint64_t key = 0;
    std::size_t height = 0;
    std::size_t returns = 0;
    std::uint64_t next_move = 0;
  };

  void run();
  bool choose(Ref redex, DecisionTree::Fork* fork, std::uint32_t first_pattern);
  bool accept(std::uint32_t pattern, Ref redex);
  Machine& machine_of(std::uint32_t pattern);
  void use(std::uint32_t pattern, bool before, bool after);
  const kernel::Evaluator::Equation* admit(const Pattern& pattern, std::size_t extension);
  [[nodiscard]] Setting setting_of(const Pattern& pattern, std::size_t extension) const;
  Rewrite describe(Ref redex);
  void watch_for_circles(Ref redex, std::size_t height, const Ref* values) {
    const bool is_suspect =
        height == landmark_.height ? workspace_.heap.key(redex) == landmark_.key : height < landmark_.height;
    if ((is_suspect || rewrites_ >= landmark_.next_move) && goes_nowhere(redex, height, values)) throw Declined();
  }
  bool goes_nowhere(Ref redex, std::size_t height, const Ref* values);

  [[nodiscard]] std::size_t match_width(std::uint32_t pattern) const;
  bool next_match(Attempt& attempt, Ref redex);
  void begin_attempt(Ref redex);
  bool may_hold_as_written(const Statement& statement);
  [[nodiscard]] bool labours_over_a_plain_premise() const;
  void decline_if_assumed(Ref left, Ref right);
  // If the premise fails and there is another way to rewrite its redex, that redex.
  Ref weigh_premise();

  const Task& task_;
  const std::vector<Rule>& rules_;
  kernel::Evaluator evaluator_;
  Workspace workspace_;
  std::vector<Pattern> patterns_;
  std::vector<Compiled> compiled_;      // by pattern
  std::vector<Candidates> candidates_;  // by head
  DecisionTree tree_{patterns_, rules_, workspace_};
  std::vector<const Rule*> rules_used_;
  std::vector<Rewrite>* log_ = nullptr;
  Heap::TermMemory logged_terms_;

  // The rewrite to be made next.
  const kernel::Evaluator::Equation* equation_ = nullptr;
  std::uint32_t pattern_ = 0;
  std::vector<Ref> values_;

  std::vector<Attempt> attempts_;
  boost::unordered_flat_set<std::pair<std::uint64_t, std::uint64_t>> assumed_;  // the keys of the hypotheses' sides

  std::uint64_t rewrites_ = 0;
  std::array<std::uint32_t, 64> recent_patterns_{};
  Landmark landmark_;
};

}  // namespace modulo::engine
