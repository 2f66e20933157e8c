#pragma once

#include <cstddef>
#include <cstdint>

namespace modulo {

// Cheaper than boost::hash_combine, which shows when every node is hashed.
constexpr std::size_t mix_hash(std::uint64_t seed, std::uint64_t value) {
  const std::uint64_t product = (seed ^ value) * 0x9E3779B97F4A7C15ULL + 0x632BE59BD9B4E019ULL;
  return product ^ (product >> 32U);
}

}  // namespace modulo
