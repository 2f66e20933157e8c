// The `theory … end` blocks of a file, as written: one with an error counts too.
#pragma once

#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::ide {

struct WrittenBlock {
  syntax::Span span;  // without its `end`, it goes on up to the next block
  bool is_ended = false;
};

// In the order of the text.
std::vector<WrittenBlock> theory_blocks(const check::Snapshot& snapshot);

}  // namespace modulo::ide
