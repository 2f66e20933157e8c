// For requests that would rather do without a job's result than wait long for it.
#pragma once

#include <cstdint>
#include <stop_token>

#include "check/incremental/snapshot.hpp"

namespace modulo::check {

// Whether the item is pending and its job takes more than `steps`, which it spends to find out. Throws Cancelled.
bool is_slow(const Item& item, std::uint64_t steps, const std::stop_token& stop);

}  // namespace modulo::check
