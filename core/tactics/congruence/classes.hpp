// Congruence closure: the classes of nodes known to be equal, closed under every operator that is not associative.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <deque>
#include <tuple>
#include <utility>
#include <vector>

#include "tactics/congruence/derivation.hpp"
#include "term/limits.hpp"

namespace modulo::tactics::congruence {

class Classes {
 public:
  struct Edge {
    DerivationId reason = kAbsent;
    bool backwards = false;
  };

  explicit Classes(Budget& budget) : budget_(budget) {}

  NodeId add(Node node);
  void add(Application application);
  DerivationId record(Derivation derivation);
  // The reason's left side is `left`. This takes effect in `propagate`.
  void equate(NodeId left, NodeId right, DerivationId reason) { waiting_.push_back({left, right, reason}); }
  // Gives the nodes that have stopped being roots.
  std::vector<NodeId> propagate();

  [[nodiscard]] NodeId root(NodeId node) const { return entries_[node].root; }
  // The equations that lead from one node to another of its class. Later merges never change them.
  [[nodiscard]] std::vector<Edge> path(NodeId from, NodeId to) const;

  [[nodiscard]] NodeId size() const { return static_cast<NodeId>(entries_.size()); }
  [[nodiscard]] const Node& node(NodeId id) const { return entries_[id].node; }
  [[nodiscard]] const Application& application(std::uint32_t id) const { return applications_[id]; }
  // The reference lasts.
  [[nodiscard]] const Derivation& derivation(DerivationId id) const { return derivations_[id]; }
  [[nodiscard]] DerivationId derivation_count() const { return static_cast<DerivationId>(derivations_.size()); }
  [[nodiscard]] Budget& budget() const { return budget_; }

 private:
  struct Entry {
    Node node;
    NodeId root = kAbsent;
    std::vector<NodeId> members;      // of a root
    std::vector<std::uint32_t> uses;  // likewise: the applications to look at again when it is merged away
    NodeId parent = kAbsent;          // in the forest of reasons
    Edge to_parent;
  };
  struct Merge {
    NodeId left;
    NodeId right;
    DerivationId reason;
  };
  using Shape = std::tuple<const Symbol*, const Relation*, Sort, std::vector<NodeId>>;

  void examine(std::uint32_t id);
  void hang(NodeId child, NodeId parent, Edge edge);

  Budget& budget_;
  std::vector<Entry> entries_;
  std::vector<Application> applications_;
  std::deque<Derivation> derivations_;
  std::deque<Merge> waiting_;
  boost::unordered_flat_map<Shape, std::uint32_t> by_shape_;
};

}  // namespace modulo::tactics::congruence
