#include "tactics/congruence/word_theory.hpp"

#include <algorithm>
#include <utility>

namespace modulo::tactics::congruence {

void WordTheory::add(Derivation equation) {
  equation.op = op_;
  equation.laws = laws_;
  if (laws_.comm) {
    std::sort(equation.left.begin(), equation.left.end());
    std::sort(equation.right.begin(), equation.right.end());
  }
  take(classes_.record(std::move(equation)));
}

NodeId WordTheory::unit_for(NodeId node) const {
  if (laws_.unit == nullptr) return kAbsent;
  const auto found = units_.find(classes_.node(node).term.sort());
  return found == units_.end() ? kAbsent : found->second;
}

bool WordTheory::is_unit(NodeId node) const {
  const NodeId unit = unit_for(node);
  return unit != kAbsent && classes_.root(unit) == classes_.root(node);
}

Derivation WordTheory::from_peak(const Word& peak) const {
  return {.kind = Derivation::Kind::rewrites, .op = op_, .laws = laws_, .left = peak, .right = peak, .peak = peak};
}

Derivation WordTheory::from_equation(DerivationId equation) const {
  Derivation copy = from_peak(classes_.derivation(equation).left);
  copy.right = classes_.derivation(equation).right;
  copy.to_right.push_back({.source = equation});
  return copy;
}

DerivationId WordTheory::meeting(DerivationId one, DerivationId other) const {
  Derivation equation = from_peak(classes_.derivation(one).right);
  equation.left = classes_.derivation(one).left;
  equation.right = classes_.derivation(other).left;
  equation.to_left.push_back({.backwards = true, .source = one});
  equation.to_right.push_back({.backwards = true, .source = other});
  return classes_.record(std::move(equation));
}

void WordTheory::rename(Word& word, std::vector<WordRewrite>& rewrites) const {
  classes_.budget().spend(1 + word.size());
  const std::size_t earlier = rewrites.size();
  std::uint32_t kept = 0;
  for (const NodeId node : word) {
    if (is_unit(node)) {
      rewrites.push_back({.kind = WordRewrite::Kind::erase, .source = node, .target = unit_for(node), .offset = kept});
      continue;
    }
    const NodeId root = classes_.root(node);
    if (root != node)
      rewrites.push_back({.kind = WordRewrite::Kind::rename, .source = node, .target = root, .offset = kept});
    word[kept++] = root;
  }
  word.resize(kept);
  if (laws_.comm && rewrites.size() != earlier) std::sort(word.begin(), word.end());
}

}  // namespace modulo::tactics::congruence
