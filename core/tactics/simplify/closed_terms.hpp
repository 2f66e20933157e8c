// Laws that were registered for a defined operator can keep its equations from computing: once `add` commutes,
// `add(s(x), y) = add(x, s(y))` changes nothing in `add(s(o), o)`. So closed terms are computed first, without them.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "kernel/rules/session.hpp"
#include "tactics/goal.hpp"

namespace modulo::tactics {

enum class Purpose : std::uint8_t {
  values,
  // The engine has declined the whole task, and may well take it without those laws. If the list holds nothing but
  // computations, no other rule can miss its turn, so terms with variables are taken whole as well.
  speed,
};

struct ClosedTerms {
  std::vector<Term> terms;             // the largest, outside the branches of an `if` that is not closed
  std::vector<const Symbol*> lawless;  // the defined operators that they lead to, and that have laws
  std::vector<Use> rules;              // without any other fact about those operators
};

// Nothing if there is no such operator.
std::optional<ClosedTerms> closed_terms_in(std::span<const Term> terms, std::span<const Use> rules, const Goal& goal,
                                           match::Matcher& matcher, Purpose purpose);

struct Computed {
  Term value;
  std::optional<kernel::Theorem> theorem;  // that the term is equal to it; none for a query, or if it is the same
};

// Puts a value in place of each closed term. There is a session unless it is for a query.
Computed with_values(const Term& term, const ClosedTerms& closed, std::span<const Computed> values,
                     kernel::Session* session, Budget& budget);

}  // namespace modulo::tactics
