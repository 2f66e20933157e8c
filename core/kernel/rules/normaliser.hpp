// The kernel's own test for equality modulo the laws. It shares no code with the matcher's, and is kept plain.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <cstddef>
#include <utility>
#include <vector>

#include "term/limits.hpp"
#include "term/signature.hpp"

namespace modulo::kernel {

class Normaliser {
 public:
  Normaliser(Signature signature, Budget& budget) : signature_(std::move(signature)), budget_(budget) {}

  // Equal normal forms share their `identity`. Commutative operands are not in the order that users see.
  Term normalise(const Term& term, const Position& position) { return normal_form(term, number_of(position)); }
  bool equal(const Term& left, const Term& right, const Position& position);

 private:
  struct SameNode {
    bool operator()(const Term& one, const Term& other) const;
  };
  struct Known {
    Term source;  // keeps the key's address from being reused
    Term normal;
  };

  std::size_t number_of(const Position& position);
  Term normal_form(const Term& term, std::size_t position);
  Term compute(const Term& term, std::size_t position);
  std::vector<Term> normal_arguments(const Term& term, std::size_t position);
  std::vector<Term> normal_operands(const Term& term, std::size_t position);
  void count_ones(const Term& sum, const Laws& laws, std::vector<Term>& operands);
  Term ones(const Symbol* plus, const Symbol* one, Sort sort, const Natural& count, const Laws& laws);
  void gather(const Term& term, const Symbol* op, std::vector<Term>& operands);
  Term intern(const Term& term) { return *nodes_.insert(term).first; }

  Signature signature_;
  Budget& budget_;
  std::vector<Position> positions_;
  boost::unordered_flat_set<Term, std::hash<Term>, SameNode> nodes_;
  boost::unordered_flat_map<std::pair<const void*, std::size_t>, Known> known_;
};

}  // namespace modulo::kernel
