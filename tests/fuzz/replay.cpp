// Runs a target on the files that are named, in builds without libFuzzer.
#include <cstdio>
#include <fstream>
#include <iterator>
#include <string>

#include "target.hpp"

int main(int count, char** arguments) {
  modulo::fuzz::require(count > 1, "there are inputs to replay");
  for (int index = 1; index < count; ++index) {
    std::fprintf(stderr, "Running: %s\n", arguments[index]);
    std::ifstream file(arguments[index], std::ios::binary);
    modulo::fuzz::require(file.is_open(), "the input can be read");
    modulo::fuzz::try_input(std::string(std::istreambuf_iterator<char>(file), {}));
  }
}
