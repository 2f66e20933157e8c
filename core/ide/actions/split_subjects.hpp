// What a goal could be split on, best first.
#pragma once

#include <optional>
#include <vector>

#include "check/scope/scope.hpp"
#include "tactics/goal.hpp"

namespace modulo::ide {

struct SplitSubject {
  Term term;                     // of a data sort
  bool takes_induction = false;  // it is a variable, and its data type is recursive
  std::size_t waiting = 0;       // how many calls in the goal cannot unfold until its constructor is known
};

// The goal's variables, and the other terms for which a call waits, such as the condition of an `if`.
std::vector<SplitSubject> split_subjects(const check::Scope& scope, const tactics::Goal& goal);

// Nothing if its sort is no data type, or if it shows its constructor already.
std::optional<SplitSubject> split_subject(const Signature& signature, const Term& term);

}  // namespace modulo::ide
