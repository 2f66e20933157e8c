// The text that a completion would replace.
#pragma once

#include <optional>

#include "check/incremental/snapshot.hpp"

namespace modulo::ide {

// The name around the cursor. Nothing in a comment, a string or a sort variable.
std::optional<syntax::Span> word_to_complete(const check::Snapshot& snapshot, syntax::Offset cursor);

}  // namespace modulo::ide
