// The operators and sorts that a simplification can meet, and the sorts at which it can use a polymorphic rule.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <span>
#include <utility>
#include <vector>

#include "term/limits.hpp"
#include "term/signature.hpp"

namespace modulo::engine {

class Inventory {
 public:
  Inventory(const Signature& signature, Budget& budget) : signature_(signature), budget_(budget) {}

  void add(const Term& term);
  // One for each operator at each of its sorts, without extra arguments.
  [[nodiscard]] const std::vector<Term>& applications() const { return applications_; }
  // The operators that are used as values, at each of their sorts.
  [[nodiscard]] const std::vector<Term>& curried() const { return curried_; }
  [[nodiscard]] bool has_numerals() const { return has_numerals_; }
  // The values of a pattern's sort variables with which it might match a term made of these, perhaps more than once.
  [[nodiscard]] std::vector<SortSubstitution> sorts_for(const Term& pattern) const;

 private:
  void fit(std::span<const Term> parts, const SortSubstitution& values, std::vector<SortSubstitution>& found) const;
  [[nodiscard]] bool cannot_vanish(const Term& part) const;

  const Signature& signature_;
  Budget& budget_;
  std::vector<Term> applications_;
  std::vector<Term> curried_;
  bool has_numerals_ = false;
  std::vector<Sort> sorts_;
  boost::unordered_flat_set<std::pair<const Symbol*, std::vector<Sort>>> known_applications_;
  boost::unordered_flat_map<const Symbol*, std::vector<Term>> polymorphic_;
  boost::unordered_flat_set<Sort> known_sorts_;
};

}  // namespace modulo::engine
