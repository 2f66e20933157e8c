// Which way completion turns an equation. The order is well founded, and is kept when both words are extended.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstdint>
#include <utility>
#include <vector>

#include "tactics/congruence/derivation.hpp"

namespace modulo::tactics::congruence {

class WordOrder {
 public:
  WordOrder(bool is_commutative, bool unfolds) : is_commutative_(is_commutative), unfolds_(unfolds) {}

  // Every given equation comes before the first comparison, and must outlive this.
  void learn(const Derivation& equation);
  bool precedes(const Word& one, const Word& other);
  // For unfolding: a node stands above those of the word that it equals, unless that would make a cycle.
  std::pair<std::uint32_t, NodeId> height(NodeId node);

 private:
  // Highest first.
  std::vector<std::uint32_t> heights_of(const Word& word);

  bool is_commutative_;
  bool unfolds_;
  boost::unordered_flat_map<NodeId, int> frequencies_;
  boost::unordered_flat_map<NodeId, const Word*> definitions_;
  boost::unordered_flat_map<NodeId, std::uint32_t> heights_;
};

}  // namespace modulo::tactics::congruence
