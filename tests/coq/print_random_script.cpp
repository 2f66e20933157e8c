// print_random_script KIND SEED: a script of the soundness test. KIND is `algebra`, `instance` or `program`.
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "random_scripts/instance_script.hpp"
#include "random_scripts/program_script.hpp"
#include "random_scripts/script.hpp"

namespace modulo::random_scripts {
namespace {

std::string script_of_kind(std::string_view kind, Random& random) {
  if (kind != "program") {
    const Model model(random);
    return kind == "algebra" ? random_script(model, random) : random_instance_script(model, random);
  }
  programs::RandomProgram source(random);
  programs::Interpreter interpreter(source.program());
  return random_program_script(source, interpreter, random).text;
}

}  // namespace
}  // namespace modulo::random_scripts

int main(int argc, char** argv) {
  using namespace modulo::random_scripts;
  if (argc != 3) return EXIT_FAILURE;
  Random random(static_cast<unsigned>(std::strtoul(argv[2], nullptr, 10)));
  return std::fputs(script_of_kind(argv[1], random).c_str(), stdout) < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
