// The ever larger parts of the script around a place, for "expand selection".
#pragma once

#include <cstddef>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::ide {

// Clients read the chain as nested JSON, so it must not be as deep as a term can be.
inline constexpr std::size_t kMaxSelections = 64;

// Smallest first, each strictly inside the next. The last is the whole text.
std::vector<syntax::Span> selections(const check::Snapshot& snapshot, syntax::Offset offset);

}  // namespace modulo::ide
