#pragma once

#include <cstddef>
#include <functional>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::server {

// Calls `task(0)` to `task(count - 1)` on up to `threads` threads, of which this is one, and passes on what one throws.
void in_parallel(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& task);

// With a progress line.
void run_jobs(const std::vector<const check::Item*>& jobs, std::size_t threads);

}  // namespace modulo::server
