// Random theories that are true somewhere in a model, instantiated at random operators, rightly and wrongly.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "random_scripts/model.hpp"

namespace modulo::random_scripts {

// Starts the name of each theorem inside a theory. All others speak only of the model.
inline constexpr std::string_view kGeneralTheorem = "general";

// What the copy that a theorem uses rests on.
std::vector<std::string> instance_style_names();
std::string random_instance_script(const Model& model, Random& random);

}  // namespace modulo::random_scripts
