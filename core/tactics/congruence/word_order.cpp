#include "tactics/congruence/word_order.hpp"

#include <algorithm>
#include <functional>
#include <iterator>

#include "platform/stack.hpp"

namespace modulo::tactics::congruence {

void WordOrder::learn(const Derivation& equation) {
  for (const NodeId node : equation.left) ++frequencies_[node];
  for (const NodeId node : equation.right) ++frequencies_[node];
  if (equation.left.size() == 1) definitions_.emplace(equation.left[0], &equation.right);
  if (equation.right.size() == 1) definitions_.emplace(equation.right[0], &equation.left);
}

std::pair<std::uint32_t, NodeId> WordOrder::height(NodeId node) {
  if (const auto [known, is_new] = heights_.try_emplace(node, 0); !is_new) return {known->second, node};
  std::uint32_t above = 0;
  if (const auto found = definitions_.find(node); found != definitions_.end()) {
    for (const NodeId part : *found->second) {
      above = std::max(above, platform::deep([&] { return height(part).first; }) + 1);
    }
  }
  heights_[node] = above;
  return {above, node};
}

std::vector<std::uint32_t> WordOrder::heights_of(const Word& word) {
  std::vector<std::uint32_t> heights;
  heights.reserve(word.size());
  for (const NodeId node : word) heights.push_back(height(node).first);
  std::ranges::sort(heights, std::greater());
  return heights;
}

bool WordOrder::precedes(const Word& one, const Word& other) {
  if (unfolds_ && is_commutative_) {
    // The highest node that they do not share decides.
    Word unshared;
    std::set_symmetric_difference(one.begin(), one.end(), other.begin(), other.end(), std::back_inserter(unshared));
    if (unshared.empty()) return false;
    const NodeId highest = std::ranges::max(unshared, {}, [&](NodeId node) { return height(node); });
    return std::ranges::count(one, highest) < std::ranges::count(other, highest);
  }
  if (unfolds_) {
    const std::vector<std::uint32_t> heights = heights_of(one);
    if (const auto others = heights_of(other); heights != others) return heights < others;
  }
  if (one.size() != other.size()) return one.size() < other.size();
  if (is_commutative_) return one < other;
  // Frequent nodes come first. Rules then move such a node one way only, and overlap less.
  const auto rank = [&](NodeId node) { return std::pair(-frequencies_[node], node); };
  return std::ranges::lexicographical_compare(one, other, {}, rank, rank);
}

}  // namespace modulo::tactics::congruence
