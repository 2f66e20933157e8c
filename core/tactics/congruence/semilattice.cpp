// Under `idem`, a word that holds one side of an equation may absorb the other. Two words are equal exactly when they
// grow to the same set, so no overlaps are needed.
#include <algorithm>
#include <boost/unordered/unordered_flat_set.hpp>
#include <utility>

#include "tactics/congruence/word_theory.hpp"

namespace modulo::tactics::congruence {
namespace {

class Semilattice final : public WordTheory {
 public:
  using WordTheory::WordTheory;

  void retire(NodeId node) override { is_stale_ = is_stale_ || triggers_.contains(node) || is_unit(node); }
  bool digest() override { return false; }

  bool deduce() override {
    if (!std::exchange(is_stale_, false)) return false;
    const Word nodes = refresh();
    boost::unordered_flat_map<Word, NodeId> by_closure;
    if (const NodeId unit = nodes.empty() ? kAbsent : unit_for(nodes[0]); unit != kAbsent) {
      by_closure.emplace(grow({}).nodes, unit);
    }
    for (const NodeId node : nodes) {
      const auto [twin, is_new] = by_closure.try_emplace(grow({node}).nodes, node);
      if (!is_new) classes().equate(node, twin->second, explain(node, twin->second));
    }
    return true;
  }

 private:
  // Side `2i` is the left of equation `i`, and side `2i + 1` its right.
  using SideId = std::uint32_t;

  struct Growth {
    Word nodes;
    std::vector<SideId> held;                         // in the order in which they came to be held
    boost::unordered_flat_map<NodeId, SideId> cause;  // the side whose opposite brought the node in
  };

  void take(DerivationId equation) override {
    equations_.push_back(equation);
    is_stale_ = true;
  }

  [[nodiscard]] const Word& side(SideId id) const {
    const Derivation& equation = classes().derivation(equations_[id / 2]);
    return id % 2 == 0 ? equation.left : equation.right;
  }

  // Brings the equations and their index up to date, and gives their nodes.
  Word refresh() {
    for (DerivationId& equation : equations_) {
      Derivation renamed = from_equation(equation);
      rename(renamed.left, renamed.to_left);
      rename(renamed.right, renamed.to_right);
      if (renamed.to_left.size() + renamed.to_right.size() > 1) equation = classes().record(std::move(renamed));
    }
    triggers_.clear();
    empty_sides_.clear();
    Word nodes;
    for (SideId id = 0; id < 2 * equations_.size(); ++id) {
      if (side(id).empty()) empty_sides_.push_back(id);
      for (const NodeId node : side(id)) {
        if (triggers_[node].empty()) nodes.push_back(node);
        triggers_[node].push_back(id);
      }
    }
    return nodes;
  }

  [[nodiscard]] Growth grow(const Word& start) const {
    Growth growth{.held = empty_sides_};
    boost::unordered_flat_map<SideId, std::size_t> present;
    const auto absorb = [&](const Word& word, SideId cause) {
      classes().budget().spend(1 + word.size());
      for (const NodeId node : word) {
        if (!growth.cause.emplace(node, cause).second) continue;
        growth.nodes.push_back(node);
        const std::vector<SideId>& sides = triggers_.at(node);
        classes().budget().spend(sides.size());
        for (const SideId id : sides) {
          if (++present[id] == side(id).size()) growth.held.push_back(id);
        }
      }
    };
    absorb(start, kAbsent);
    for (std::size_t done = 0; done < growth.held.size();) {
      const SideId id = growth.held[done++];
      absorb(side(id ^ 1U), id);
    }
    std::sort(growth.nodes.begin(), growth.nodes.end());
    return growth;
  }

  // Only the sides that `start` needs in order to take in `wanted`.
  [[nodiscard]] std::vector<SideId> route(const Word& start, Word wanted) const {
    Growth growth = grow(start);
    boost::unordered_flat_set<SideId> needed;
    while (!wanted.empty()) {
      const SideId cause = growth.cause.at(wanted.back());
      wanted.pop_back();
      if (cause == kAbsent || !needed.insert(cause).second) continue;
      wanted.insert(wanted.end(), side(cause).begin(), side(cause).end());
    }
    std::erase_if(growth.held, [&](SideId id) { return !needed.contains(id); });
    return std::move(growth.held);
  }

  // Each node takes in the other, and then all that the other took in. Only `other` may be the unit.
  DerivationId explain(NodeId node, NodeId other) {
    const Word left{node};
    const Word right = is_unit(other) ? Word() : Word{other};
    const std::vector<SideId> there = route(left, right);
    const std::vector<SideId> back = route(right, left);
    const auto grown = [&](const Word& start, std::vector<SideId> sides, const std::vector<SideId>& more) {
      sides.insert(sides.end(), more.begin(), more.end());
      Derivation equation = from_peak(start);
      for (const SideId id : sides) {
        equation.right.insert(equation.right.end(), side(id ^ 1U).begin(), side(id ^ 1U).end());
        equation.to_right.push_back(
            {.kind = WordRewrite::Kind::absorb, .backwards = id % 2 == 1, .source = equations_[id / 2]});
      }
      std::sort(equation.right.begin(), equation.right.end());
      equation.right.erase(std::unique(equation.right.begin(), equation.right.end()), equation.right.end());
      return classes().record(std::move(equation));
    };
    const DerivationId from_left = grown(left, there, back);
    return meeting(from_left, grown(right, back, there));
  }

  std::vector<DerivationId> equations_;
  boost::unordered_flat_map<NodeId, std::vector<SideId>> triggers_;  // a side is listed once for each occurrence
  std::vector<SideId> empty_sides_;
  bool is_stale_ = false;
};

}  // namespace

std::unique_ptr<WordTheory> make_semilattice(Classes& classes, const Symbol* op, Laws laws) {
  return std::make_unique<Semilattice>(classes, op, laws);
}

}  // namespace modulo::tactics::congruence
