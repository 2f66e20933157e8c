// Chooses the brackets of the terms in the elementary proof of a `simplify`. A long sum is a balanced tree that shares
// all but a few nodes with the sum before it, so a checker that skips what is shared pays for a rewrite by the
// logarithm of its length.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <cstddef>
#include <functional>
#include <span>
#include <vector>

#include "kernel/evaluator/sameness.hpp"
#include "match/matcher.hpp"

namespace modulo::tactics {

// Each result is equal modulo the laws to the term that was given.
class Shapes {
 public:
  Shapes(match::Matcher& matcher, kernel::Sameness sameness) : matcher_(matcher), sameness_(sameness) {}

  // Balances sums and drops their units. A small term becomes its normal form.
  Term tidy(const Term& term);
  // The value of a variable of `pattern`, made from the parts of the redex if it can be. It has the head of its normal
  // form.
  Term value_in(const Term& redex, const Term& pattern, const Term& value);

 private:
  using Memory = boost::unordered_flat_map<Term, Term, std::hash<Term>>;

  [[nodiscard]] Laws laws_of(const Term& term) const;
  [[nodiscard]] bool is_sum(const Term& term) const;
  Term normal(const Term& term);
  Term balanced(const Term& sum, std::span<const Term> parts);
  Term join(const Term& sum, const Term& left, const Term& right);
  Term pair(const Term& sum, const Term& left, const Term& right);

  Term find(const Term& term, const Term& wanted, std::size_t levels);
  std::vector<bool> choose(std::span<const Term> operands, const Term& wanted);
  Term prune(const Term& sum, const Term& part, std::vector<bool>::const_iterator& is_kept);

  match::Matcher& matcher_;
  kernel::Sameness sameness_;
  Memory normal_;
  Memory balanced_;
  Memory tidy_;
};

}  // namespace modulo::tactics
