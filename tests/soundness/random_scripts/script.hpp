// A random script whose assumptions hold in a model. Some of its theorems are proved, and some are false.
#pragma once

#include <string>

#include "random_scripts/model.hpp"

namespace modulo::random_scripts {

// A theorem is named after the style of its proof, as in `calc_12`. Some declarations are refused, on purpose.
std::string random_script(const Model& model, Random& random);

}  // namespace modulo::random_scripts
