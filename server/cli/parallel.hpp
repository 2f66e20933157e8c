#pragma once

#include <cstddef>
#include <functional>

namespace modulo::server {

// Calls `task(0)` to `task(count - 1)` on up to `threads` threads, of which this is one, and passes on what one throws.
void in_parallel(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& task);

}  // namespace modulo::server
