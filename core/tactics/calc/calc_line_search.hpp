// The search behind a calc line: how the hints lead from one term to the other.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tactics/premises.hpp"

namespace modulo::tactics {

// One use of a fact, read from the line's left to its right.
struct Link {
  Application application;
  Term context;  // none for a fact of a plain relation, which matches the whole
  bool backwards = false;
};

// One link for each hint, or nothing if the line does not hold; without hints it needs equal sides. Only the goal's
// hypotheses matter. Throws LimitError if it cannot tell.
std::optional<std::vector<Link>> find_links(match::Matcher& matcher, const Goal& goal, const Claim& line,
                                            std::span<const Use> hints);

}  // namespace modulo::tactics
