// Finds which of the patterns with one head, not an associative one, may match a term, by looking at each of its heads
// once at most. A branch is made when a term first takes it, so the tree never outgrows the work done.
#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <vector>

#include "rewrite/pattern.hpp"

namespace modulo::rewrite {

class DecisionTree {
 public:
  // `chosen` numbers some of the patterns. They and the rules must outlive this.
  DecisionTree(std::span<const Pattern> patterns, std::span<const std::uint32_t> chosen, std::span<const Rule> rules,
               Workspace& workspace);

  // Offers the candidates in order, until `accept(pattern)` returns true. A syntactic pattern that is offered does
  // match, and `values` then holds the values of its statement's variables.
  template <class Accept>
  bool any(Ref term, Ref* values, const Accept& accept) {
    const Heap& heap = workspace_.heap;
    nodes_[0] = term;
    for (Fork* fork = &forks_.front(); fork != nullptr;) {
      if (fork->kind == Fork::Kind::test) {
        const Ref node = nodes_[fork->depth] = heap.child(nodes_[fork->place.node], fork->place.argument);
        const std::size_t choice = heap.head_of(node) - fork->first_head;
        fork = choice < fork->by_head.size() ? fork->by_head[choice] : fork->otherwise;
      } else if (fork->kind == Fork::Kind::offer) {
        for (const Place place : fork->variables) *values++ = heap.child(nodes_[place.node], place.argument);
        for (const std::uint32_t pattern : fork->offers) {
          if (accept(pattern)) return true;
        }
        fork = fork->otherwise;
      } else {
        grow(*fork);
      }
    }
    return false;
  }

 private:
  // An argument of a node that has been looked at.
  struct Place {
    std::uint32_t node = 0;
    std::uint32_t argument = 0;

    bool operator==(const Place&) const = default;
  };
  struct Test {
    Place place;
    Term wanted;
  };
  // What is left to be seen of a pattern.
  struct Row {
    std::uint32_t pattern;
    std::vector<Test> tests;
    std::vector<Place> variables;
  };
  struct Fork {
    enum class Kind : std::uint8_t { seed, test, offer };

    Kind kind = Kind::seed;
    std::uint32_t depth = 1;  // where a test keeps its node
    Place place;
    HeadId first_head = 0;
    std::vector<Fork*> by_head;
    Fork* otherwise = nullptr;
    std::vector<Place> variables;
    std::vector<std::uint32_t> offers;

    std::vector<Row> rows;                     // of a seed, its own; of a test, those that it says nothing about
    const std::vector<Row>* inherited = nullptr;  // of a seed, to be merged with its own
  };

  void look_under(Row& row, std::uint32_t node, const Term& pattern) const;
  void grow(Fork& fork);
  void grow_test(Fork& fork, std::vector<Row> rows);

  std::span<const Pattern> patterns_;
  std::span<const Rule> rules_;
  Workspace& workspace_;
  std::deque<Fork> forks_;
  std::vector<Ref> nodes_{kNothing};
};

}  // namespace modulo::rewrite
