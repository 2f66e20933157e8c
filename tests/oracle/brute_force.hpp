// The matcher of Braibant and Pous, "Tactics for Reasoning modulo AC in Coq", sections 4 and 5: try every split.
// Patterns and subjects are normal. Solutions are text, so that those of different matchers compare.
#pragma once

#include <set>
#include <string>

#include "match/matcher.hpp"
#include "tree.hpp"

namespace modulo::oracle {

using Solutions = std::set<std::string>;

std::string describe(const Tree& context, const Values& values);

// Whether every unit among the values stays visible in the pattern, or need not.
bool admits(match::Units units, const Tree& pattern, const Values& values);

Solutions brute_force_matches(const Tree& pattern, const Tree& subject, match::Units units);
Solutions brute_force_instances(const Tree& pattern, const Tree& subject, match::Units units, match::Places places);

}  // namespace modulo::oracle
