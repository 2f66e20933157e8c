// What the two sides of each `OLD := NEW` of an instance refer to.
#pragma once

#include <vector>

#include "check/semantic_info.hpp"

namespace modulo::check {

// None for another kind of item. After an error, only the theory's side is known.
std::vector<Reference> renamed_parameters(const Item& item);

}  // namespace modulo::check
