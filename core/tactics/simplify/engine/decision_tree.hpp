// Finds which patterns may match a term whose head is not associative, by looking at each of its heads once at most.
// A branch is made when a term first takes it, so the tree never outgrows the work done.
#pragma once

#include <boost/container/small_vector.hpp>
#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "engine/pattern.hpp"
#include "kernel/evaluator/evaluator.hpp"

namespace modulo::engine {

class DecisionTree {
 public:
  // An argument of a node that has been looked at.
  struct Argument {
    std::uint32_t node = 0;
    std::uint32_t argument = 0;

    bool operator==(const Argument&) const = default;
  };
  struct Test {
    Argument place;
    Term wanted;
  };
  // What is left to be seen of a pattern.
  struct Row {
    std::uint32_t pattern;
    std::vector<Test> tests;
    std::vector<Argument> variables;
  };
  struct Fork {
    enum class Kind : std::uint8_t {
      seed,
      few_heads,
      many_heads,
      match,       // `pattern` is syntactic, and matches; if a premise fails, the search goes on from `otherwise`
      candidates,  // if none of them matches, the search goes on from `otherwise`
    };

    Kind kind = Kind::seed;
    std::uint32_t depth = 1;  // where a test keeps its node
    Argument place;
    boost::container::small_vector<std::pair<HeadId, Fork*>, 3> branches;  // by head
    Fork* otherwise = nullptr;

    std::uint32_t pattern = 0;
    boost::container::small_vector<Argument, 4> variables;
    const kernel::Evaluator::Equation* equation = nullptr;  // the caller's own, kept here to save a look-up
    std::vector<std::uint32_t> candidates;

    std::vector<Row> rows;                        // of a seed, its own; of a test, those that it says nothing about
    const std::vector<Row>* inherited = nullptr;  // of a seed, to be merged with its own
  };

  // The vectors must outlive this.
  DecisionTree(const std::vector<Pattern>& patterns, const std::vector<Rule>& rules, Workspace& workspace)
      : patterns_(patterns), rules_(rules), workspace_(workspace), heap_(workspace.heap) {}

  // `chosen` numbers the patterns with one head.
  Fork* plant(std::span<const std::uint32_t> chosen);

  // A fork with a match or with candidates, or null.
  Fork* descend(Fork* fork, Ref term) {
    Ref* const nodes = nodes_.data();
    nodes[0] = term;
    while (fork != nullptr && fork->kind == Fork::Kind::few_heads) {
      const HeadId head =
          heap_.head_of(nodes[fork->depth] = heap_.child(nodes[fork->place.node], fork->place.argument));
      // Unlike a table, comparing lets the processor guess the way and run ahead.
      const auto* branch = fork->branches.data();
      while (branch->first != head && branch->first != kNoHead) ++branch;
      fork = branch->second;
    }
    return fork == nullptr || fork->kind >= Fork::Kind::match ? fork : descend_slowly(fork, term);
  }

  // The values of the statement's variables, for the match that `descend` gave.
  void write_values(const Fork& match, Ref* values) const {
    for (const Argument place : match.variables) *values++ = heap_.child(nodes_[place.node], place.argument);
  }

 private:
  Fork* descend_slowly(Fork* fork, Ref term);
  void look_under(Row& row, std::uint32_t node, const Term& pattern) const;
  void grow(Fork& fork);
  void grow_test(Fork& fork, std::vector<Row> rows);

  const std::vector<Pattern>& patterns_;
  const std::vector<Rule>& rules_;
  Workspace& workspace_;
  const Heap& heap_;
  std::deque<Fork> forks_;
  std::vector<Ref> nodes_{kNothing};
};

}  // namespace modulo::engine
