// The runs of lines that can be folded away.
#pragma once

#include <cstdint>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::ide {

struct Fold {
  enum class Kind : std::uint8_t { code, comment, imports };

  std::uint32_t first_line = 0;  // stays in view
  std::uint32_t last_line = 0;
  Kind kind = Kind::code;
};

// Items, proofs, steps, and runs of comments or imports. They come in order, and no two start on one line.
std::vector<Fold> folds(const check::Snapshot& snapshot);

}  // namespace modulo::ide
