// Compares the outcome of checking a script with the marks in its comments: see README.md.
#pragma once

#include <string>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::scripts {

// One text for each disagreement, starting with its line number.
std::vector<std::string> faults(const check::Snapshot& snapshot);

}  // namespace modulo::scripts
