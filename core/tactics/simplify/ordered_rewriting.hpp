// A rule such as `add(x, add(y, s)) = add(y, add(x, s))` goes round in a circle, unless it is used only where the term
// gets smaller in a fixed order. Then it sorts.
#pragma once

#include <span>

#include "tactics/goal.hpp"

namespace modulo::tactics {

// `simplify` has come back to a term that it had before.
class Circle : public LimitError {
 public:
  using LimitError::LimitError;
};

// Sets `is_ordered` on the rules whose sides differ only in the order of their variables. False if there is none.
bool order_permutative_rules(match::Matcher& matcher, std::span<Use> rules);

// For normal forms: numerals by value, and above them other terms by size, then by operator, then by the first argument
// that differs. Size comes first so that a rule which moves brackets to the right goes down too, and cannot undo what
// an ordered rule has done.
bool is_smaller(Term left, Term right, Budget& budget);

}  // namespace modulo::tactics
