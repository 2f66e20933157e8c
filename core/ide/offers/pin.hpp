// The options that make a `rewrite` take one chosen instance. Bindings survive changes to the goal and numbers do not,
// so it takes the fewest bindings that suffice, then a side, and `at` or `subst` only where neither is enough.
#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "tactics/rewrite/candidates.hpp"

namespace modulo::ide {

struct PinTarget {
  tactics::Side side = tactics::Side::left;
  tactics::Application application;
  Claim result;
};

struct Pinned {
  tactics::Rewrite request;
  std::vector<std::pair<Term, Term>> bindings;  // the new ones, in the order of the fact's binders
  tactics::Candidate candidate;                 // what the step will take, with the place of its redex
};

// There must be a member, and none may have namesakes.
tactics::Use under_one_name(std::span<const tactics::Use> members);

// Adds options to `base`, whose own `at` and `subst` are dropped, until it gives the target without being ambiguous.
// Only values that are `writable` are bound. Gives nothing if that cannot be done within a budget.
std::optional<Pinned> pin(match::Matcher& matcher, const tactics::Goal& goal, tactics::Rewrite base,
                          const PinTarget& target, const std::function<bool(const Term&)>& writable);

}  // namespace modulo::ide
