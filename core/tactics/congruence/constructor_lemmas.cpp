// Unifies the constructor terms of each class, as far as that goes, and then looks for a value that contains itself.
#include <algorithm>
#include <deque>
#include <numeric>

#include "tactics/congruence/lemmas.hpp"

namespace modulo::tactics::congruence {
namespace {

class Unification {
 public:
  Unification(const Graph& graph, const Claim& goal)
      : graph_(graph),
        classes_(graph.classes()),
        goal_(goal),
        merged_into_(classes_.size()),
        shapes_(classes_.size(), kAbsent) {
    std::iota(merged_into_.begin(), merged_into_.end(), 0);
  }

  Lemmas run() {
    classes_.budget().spend(classes_.size());
    for (NodeId id = 0; id < classes_.size(); ++id) {
      const Node& node = classes_.node(id);
      if (node.relation == equality() && graph_.signature().is_constructor(node.term.symbol()))
        give_shape(class_of(id), id);
    }
    for (; !clashes_.empty(); clashes_.pop_front()) {
      if (!decompose(clashes_.front().first, clashes_.front().second)) return std::move(lemmas_);
    }
    find_cycle();
    return std::move(lemmas_);
  }

 private:
  // A constructor term on the way down, and how many of its arguments have been entered.
  struct Descent {
    NodeId group;
    Term term;
    std::size_t entered = 0;
  };

  NodeId class_of(NodeId node) {
    NodeId group = classes_.root(node);
    while (merged_into_[group] != group) group = merged_into_[group] = merged_into_[merged_into_[group]];
    return group;
  }

  NodeId class_of(const Term& term) {
    const NodeId node = graph_.find(term, equality());
    return node == kAbsent ? kAbsent : class_of(node);
  }

  void give_shape(NodeId group, NodeId shape) {
    if (shapes_[group] == kAbsent) {
      shapes_[group] = shape;
    } else if (shape != kAbsent) {
      clashes_.emplace_back(shapes_[group], shape);
    }
  }

  // False at a contradiction.
  bool decompose(NodeId one, NodeId other) {
    const Claim premise{classes_.node(one).term, equality(), classes_.node(other).term};
    if (premise.left.symbol() != premise.right.symbol()) {
      lemmas_.push_back({premise, goal_});
      return false;
    }
    const Term left = unfold(premise.left);
    const Term right = unfold(premise.right);
    for (std::size_t i = 0; i < left.arguments().size(); ++i) {
      classes_.budget().spend(8);
      const NodeId kept = class_of(left.arguments()[i]);
      const NodeId merged = class_of(right.arguments()[i]);
      if (kept == merged && kept != kAbsent) continue;
      lemmas_.push_back({premise, {left.arguments()[i], equality(), right.arguments()[i]}});
      if (kept == kAbsent || merged == kAbsent) continue;
      merged_into_[merged] = kept;
      give_shape(kept, shapes_[merged]);
    }
    return true;
  }

  void find_cycle() {
    enum class Mark : std::uint8_t { fresh, open, done };
    std::vector<Mark> marks(classes_.size(), Mark::fresh);
    std::vector<Descent> path;
    const auto enter = [&](NodeId group) {
      if (shapes_[group] == kAbsent || marks[group] != Mark::fresh) return;
      marks[group] = Mark::open;
      path.push_back({group, unfold(classes_.node(shapes_[group]).term)});
    };
    for (NodeId start = 0; start < classes_.size(); ++start) {
      for (enter(class_of(start)); !path.empty();) {
        classes_.budget().spend(4);
        Descent& top = path.back();
        if (top.entered == top.term.arguments().size()) {
          marks[top.group] = Mark::done;
          path.pop_back();
          continue;
        }
        const NodeId below = class_of(top.term.arguments()[top.entered++]);
        if (below == kAbsent) continue;
        if (marks[below] == Mark::open)
          return state_cycle({std::ranges::find(path, below, &Descent::group), path.end()});
        enter(below);
      }
    }
  }

  void state_cycle(std::span<const Descent> cycle) {
    Term nested = cycle.front().term;
    for (std::size_t i = cycle.size(); i-- > 0;) {
      const Term& outer = cycle[i].term;
      std::vector<Term> arguments(outer.arguments().begin(), outer.arguments().end());
      arguments[cycle[i].entered - 1] = nested;
      nested = Term::apply(outer.symbol(), outer.sort(), arguments);
    }
    lemmas_.push_back({Claim{cycle.front().term, equality(), nested}, goal_});
  }

  const Graph& graph_;
  const Classes& classes_;
  const Claim& goal_;
  std::vector<NodeId> merged_into_;  // by root: the classes that the lemmas so far will join
  std::vector<NodeId> shapes_;       // a constructor term of each of those
  std::deque<std::pair<NodeId, NodeId>> clashes_;
  Lemmas lemmas_;
};

}  // namespace

Lemmas constructor_lemmas(const Graph& graph, const Claim& goal) {
  return Unification(graph, goal).run();
}

}  // namespace modulo::tactics::congruence
