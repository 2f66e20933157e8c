// Theorems about a random program. Their statements hold at all small values, or at only some, and their proofs are
// written without regard to which.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "random_scripts/interpreter.hpp"
#include "random_scripts/random_program.hpp"

namespace modulo::random_scripts::programs {

struct ProgramScript {
  std::string text;
  std::map<std::string, Conjecture, std::less<>> theorems;  // a name is a style and a number, as in `induction_12`
};

std::vector<std::string> style_names();
ProgramScript random_program_script(RandomProgram& source, Interpreter& interpreter, Random& random);

}  // namespace modulo::random_scripts::programs
