// The semirings that `algebra` knows at one point of a script. They are read off the library's facts and their copies.
#pragma once

#include <vector>

#include "check/scope/scope.hpp"
#include "tactics/algebra/structure.hpp"

namespace modulo::check {

// In the order of their declaration.
std::vector<tactics::Structure> semirings_in(const Scope& scope);

}  // namespace modulo::check
