// print_random_script SEED: a script of the soundness test.
#include <cstdio>
#include <cstdlib>

#include "random_scripts/script.hpp"

int main(int argc, char** argv) {
  using namespace modulo::random_scripts;
  if (argc != 2) return EXIT_FAILURE;
  Random random(static_cast<unsigned>(std::strtoul(argv[1], nullptr, 10)));
  const Model model(random);
  return std::fputs(random_script(model, random).c_str(), stdout) < 0 ? EXIT_FAILURE : EXIT_SUCCESS;
}
