// What every fuzz target needs.
#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string_view>

namespace modulo::fuzz {

// Each target defines this. It returns only if the input showed no fault.
void try_input(std::string_view input);

inline void require(bool holds, const char* claim, std::string_view evidence = {}) {
  if (holds) return;
  std::fprintf(stderr, "It should hold that %s.\n", claim);
  if (!evidence.empty()) std::fwrite(evidence.data(), 1, evidence.size(), stderr);
  std::fputc('\n', stderr);
  std::abort();
}

// A seed for the choices that an input does not spell out, so that inputs stay ordinary files.
inline std::uint32_t seed_of(std::string_view input) {
  std::uint32_t seed = 0;
  for (const char byte : input) seed = seed * 31 + static_cast<unsigned char>(byte);
  return seed;
}

}  // namespace modulo::fuzz
