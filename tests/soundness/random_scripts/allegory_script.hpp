// Random scripts with parametric sorts and quantified premises. Their axioms hold in the allegory, most of them only at
// some sorts, and their theorems often use a fact at other sorts, or with more freedom, than it allows.
#pragma once

#include <string>
#include <vector>

#include "random_scripts/random.hpp"

namespace modulo::random_scripts {

// A theorem's name is one of these and a number, as in `hypothesis_apply_12`.
std::vector<std::string> allegory_style_names();
std::string random_allegory_script(Random& random);

}  // namespace modulo::random_scripts
