// The fast way to simplify, for lists of plain equations. The kernel's evaluator does the rewriting; this part, which
// is not trusted, tells it which rule to use on each term, and with which values.
#pragma once

#include <array>
#include <cstddef>
#include <memory>
#include <string>
#include <vector>

#include "kernel/evaluator.hpp"
#include "rewrite/decision_tree.hpp"

namespace modulo::rewrite {

// One entry of an engine's log.
struct Rewrite {
  Term redex;
  std::size_t rule;
  Term context;  // it may hold variables for the operands around the rule's left side
  Term right;    // the rule's right side in that context
  Substitution values;
  std::vector<Term> unsettled;  // the variables whose values are simplified first
};

class Engine {
 public:
  Engine(const Signature& signature, Budget& budget, std::vector<Rule> rules, kernel::Checks checks);
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;
  ~Engine();

  // Simplifies terms that are in normal form, once. False if the general search must do it instead: the rules or the
  // laws are of another kind, or some instance changes nothing or leads back to its redex. A LimitError names the
  // rules that were firing.
  bool simplify(std::vector<Term> terms, std::vector<Rewrite>* log = nullptr);

  [[nodiscard]] const kernel::Evaluator& evaluator() const { return evaluator_; }
  // The number of the rule behind each of the evaluator's equations.
  [[nodiscard]] const std::vector<std::size_t>& rules_used() const { return rules_used_; }

 private:
  struct Compiled;
  struct Candidates;

  bool run(std::vector<Rewrite>* log);
  bool choose(Ref redex, DecisionTree::Fork* fork);
  bool accept(std::uint32_t pattern, Ref redex);
  void use(std::uint32_t pattern, bool before, bool after);
  const kernel::Evaluator::Equation* admit(const Pattern& pattern, bool before, bool after);
  Rewrite describe(Ref redex);
  bool goes_nowhere(Ref redex);
  [[nodiscard]] std::string recent_rules() const;

  std::vector<Rule> rules_;
  kernel::Evaluator evaluator_;
  Workspace workspace_;
  std::vector<Pattern> patterns_;
  std::vector<Compiled> compiled_;      // by pattern
  std::vector<Candidates> candidates_;  // by head
  DecisionTree tree_{patterns_, rules_, workspace_};
  std::vector<std::size_t> rules_used_;
  Heap::TermMemory logged_terms_;

  // The rewrite to be made next.
  const kernel::Evaluator::Equation* equation_ = nullptr;
  std::uint32_t pattern_ = 0;
  std::vector<Ref> values_;

  std::uint64_t rewrites_ = 0;
  std::array<std::uint32_t, 64> recent_patterns_{};
  // Brent's test for a cycle: a redex is pinned, and replaced at intervals that double.
  std::size_t landmark_pin_ = 0;
  std::uint64_t landmark_key_ = 0;
  std::size_t landmark_height_ = 0;
  std::uint64_t next_landmark_ = 0;
};

}  // namespace modulo::rewrite
