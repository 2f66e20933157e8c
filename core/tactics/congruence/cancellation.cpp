// Takes sums to be vectors over a prime field. That makes more of them equal, so its equalities come with no reasons.
#include <boost/unordered/unordered_flat_set.hpp>
#include <functional>
#include <map>
#include <utility>

#include "tactics/congruence/word_theory.hpp"

namespace modulo::tactics::congruence {
namespace {

constexpr std::uint64_t kPrime = 2'147'483'647;
constexpr std::uint64_t kStepsPerCoefficient = 4;

std::uint64_t reciprocal(std::uint64_t value) {
  std::uint64_t product = 1;
  for (std::uint64_t exponent = kPrime - 2; exponent > 0; exponent /= 2, value = value * value % kPrime) {
    if (exponent % 2 == 1) product = product * value % kPrime;
  }
  return product;
}

class Cancellation final : public WordTheory {
 public:
  using WordTheory::WordTheory;

  void retire(NodeId node) override { is_stale_ = is_stale_ || is_used_.contains(node) || is_unit(node); }
  bool digest() override { return false; }

  bool deduce() override {
    if (!std::exchange(is_stale_, false)) return false;
    const Word nodes = eliminate();
    std::map<Vector, NodeId> by_value;
    if (!nodes.empty() && unit_for(nodes[0]) != kAbsent) by_value.emplace(Vector(), unit_for(nodes[0]));
    for (const NodeId node : nodes) {
      const auto [twin, is_new] = by_value.try_emplace(reduced({{node, 1}}), node);
      if (!is_new) classes().equate(node, twin->second, kAbsent);
    }
    return true;
  }

 private:
  using Vector = std::map<NodeId, std::uint64_t, std::greater<>>;

  void take(DerivationId equation) override {
    equations_.push_back(equation);
    is_stale_ = true;
  }

  // Solves each equation for its highest node, and gives all their nodes.
  Word eliminate() {
    rows_.clear();
    is_used_.clear();
    Word nodes;
    for (const DerivationId id : equations_) {
      Derivation equation = from_equation(id);
      Vector difference;
      for (const auto& [side, sign] : {std::pair(&equation.left, std::uint64_t{1}), {&equation.right, kPrime - 1}}) {
        rename(*side, equation.to_left);
        for (const NodeId node : *side) {
          difference[node] = (difference[node] + sign) % kPrime;
          if (is_used_.insert(node).second) nodes.push_back(node);
        }
      }
      Vector row = reduced(std::move(difference));
      if (row.empty()) continue;
      const auto [highest, lead] = *row.begin();
      row.erase(row.begin());
      const std::uint64_t scale = kPrime - reciprocal(lead);
      for (auto& [node, coefficient] : row) coefficient = coefficient * scale % kPrime;
      rows_.emplace(highest, std::move(row));
    }
    return nodes;
  }

  [[nodiscard]] Vector reduced(Vector vector) const {
    for (auto next = vector.begin(); next != vector.end();) {
      const auto row = rows_.find(next->first);
      const bool is_solved = row != rows_.end();
      classes().budget().spend(kStepsPerCoefficient * (1 + (is_solved ? row->second.size() : 0)));
      if (is_solved) {
        for (const auto& [node, coefficient] : row->second) {
          vector[node] = (vector[node] + (coefficient * next->second)) % kPrime;
        }
      }
      next = is_solved || next->second == 0 ? vector.erase(next) : std::next(next);
    }
    return vector;
  }

  std::vector<DerivationId> equations_;
  boost::unordered_flat_map<NodeId, Vector> rows_;  // what a node equals, in lower nodes
  boost::unordered_flat_set<NodeId> is_used_;
  bool is_stale_ = false;
};

}  // namespace

std::unique_ptr<WordTheory> make_cancellation(Classes& classes, const Symbol* op, Laws laws) {
  return std::make_unique<Cancellation>(classes, op, laws);
}

}  // namespace modulo::tactics::congruence
