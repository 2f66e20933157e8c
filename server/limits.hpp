#pragma once

#include <cstdint>

namespace modulo::server {

// Far more than can ever be spent, and still exact as a JSON number.
inline constexpr std::uint64_t kMaxBudget = (std::uint64_t{1} << 53U) - 1;

}  // namespace modulo::server
