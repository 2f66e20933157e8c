// Searches whose outcome is text for the user. Each fills the listing as it goes, so that after a LimitError it holds
// what was found until then.
#pragma once

#include <boost/unordered/unordered_flat_set.hpp>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string>

#include "check/scope/scope.hpp"
#include "check/steps/listing.hpp"
#include "tactics/goal.hpp"

namespace modulo::check {

inline constexpr std::uint64_t kDefaultListingLimit = 100;

class Answerer {
 public:
  Answerer(const Scope& scope, match::Matcher& matcher, std::uint64_t limit = kDefaultListingLimit);

  // Throws LimitError if it is too long.
  [[nodiscard]] std::string print(const Term& term) const;
  void list_matches(const match::Equation& equation, std::span<const Term> variables, match::Units units,
                    Listing& listing) const;
  void list_instances(const tactics::Goal& goal, const tactics::Rewrite& request, Listing& listing) const;

 private:
  class Rows;

  // Whether no symbol in it is overloaded or polymorphic. If so, there is no need to infer what a reader would.
  [[nodiscard]] bool has_evident_sorts(const Term& term) const;
  [[nodiscard]] bool has_evident_sort(const Symbol* symbol) const;

  syntax::PrintOptions options_;
  syntax::PrintOptions unannotated_;
  match::Matcher& matcher_;
  std::uint64_t limit_;
  mutable boost::unordered_flat_set<const Symbol*> evident_;
};

}  // namespace modulo::check
