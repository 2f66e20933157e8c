// Rewrites with the hypotheses, from both sides of the goal. Unlike completion it heads for the goal, and can use a
// preorder inside a term.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "tactics/calc/calc_line_search.hpp"

namespace modulo::tactics::congruence {

struct SearchOutcome {
  std::optional<std::vector<Link>> links;  // from the goal's left side to its right
  bool is_refuted = false;                 // one side reaches finitely many terms, and the other is not among them
};

// It gives neither answer once `steps` are spent, or if the goal's relation has no laws.
SearchOutcome search_ground(match::Matcher& matcher, const Goal& goal, std::uint64_t steps);

}  // namespace modulo::tactics::congruence
