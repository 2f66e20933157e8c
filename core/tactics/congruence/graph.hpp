// Breaks terms into nodes, and gives each operator's equations to the theory that decides them.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <memory>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

#include "tactics/congruence/word_theory.hpp"

namespace modulo::tactics::congruence {

class Graph {
 public:
  Graph(Signature signature, Strategy strategy, Budget& budget)
      : signature_(std::move(signature)), strategy_(strategy), classes_(budget) {}

  // All nodes must be made before the first `settle`.
  NodeId node_of(const Term& term, const Relation* relation);
  void assume(const Claim& claim, const Relation* relation, std::uint32_t hypothesis);
  // The equivalences that nodes have so far, `=` first.
  [[nodiscard]] const std::vector<const Relation*>& relations() const { return relations_; }
  // Makes what holds of the nodes up to `=` hold up to the other equivalences. False if that was so already.
  bool lift();

  // Draws the consequences that need no search, and says whether any classes were merged.
  bool settle();
  // Gives each theory one turn. False if all have finished.
  bool deduce();

  [[nodiscard]] Classes& classes() { return classes_; }
  [[nodiscard]] const Classes& classes() const { return classes_; }
  [[nodiscard]] const Signature& signature() const { return signature_; }
  [[nodiscard]] NodeId find(const Term& term, const Relation* relation) const;  // or kAbsent
  // Whether some numeral has too many ones for a word, and was taken for a constant.
  [[nodiscard]] bool has_long_numerals() const { return has_long_numerals_; }
  [[nodiscard]] bool has_sums() const { return has_sums_; }
  [[nodiscard]] bool has_products() const { return has_products_; }
  // Why equalities may be missed even so. Empty if none can be.
  [[nodiscard]] const std::string& gap() const { return gap_; }

 private:
  void define(NodeId node, const Term& term, const Relation* relation);
  // A numeral leaf as a sum of ones. Empty for any other term, and for one that must stay a leaf.
  Term spelt_out(const Term& term, const Relation* relation);
  const Relation* argument_relation(const Term& term, const Relation* relation, std::size_t index);
  NodeId unit_node(const Symbol* unit, Sort sort, const Relation* relation);
  // Null unless the term's operator is associative, with operands that stand at the same relation.
  WordTheory* theory_of(const Term& term, const Relation* relation);
  // The operands of `op`, or the term alone.
  Word word_of(const Term& term, const Symbol* op, const Relation* relation, WordTheory& theory);

  Signature signature_;
  Strategy strategy_;
  bool has_sums_ = false;
  bool has_products_ = false;
  bool has_long_numerals_ = false;
  Classes classes_;
  std::vector<const Relation*> relations_{equality()};
  std::vector<NodeId> lifted_;  // for each of those, how many nodes `lift` has seen
  boost::unordered_flat_map<std::pair<Term, const Relation*>, NodeId> nodes_;
  std::vector<std::unique_ptr<WordTheory>> theories_;
  boost::unordered_flat_map<std::tuple<const Symbol*, const Relation*, Sort>, WordTheory*> by_operator_;
  std::string gap_;
};

}  // namespace modulo::tactics::congruence
