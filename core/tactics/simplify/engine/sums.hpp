// Looking into a heap's sums, and taking them apart. A piece is a sum, a lone operand, or kNothing.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "kernel/evaluator/heap.hpp"

namespace modulo::engine {

using kernel::HeadId;
using kernel::Heap;
using kernel::kNoHead;
using kernel::kNothing;
using kernel::Operand;
using kernel::Ref;

// From one key to another, both included.
struct Keys {
  std::uint64_t least = 0;
  std::uint64_t greatest = UINT64_MAX;

  static Keys with_head(HeadId head) { return {std::uint64_t{head} << 32U, std::uint64_t{head} << 32U | UINT32_MAX}; }
};

// Visits the operands with such keys, in order, until the visitor returns true. It may make nodes.
template <class Visit>
bool any_operand(const Heap& heap, HeadId sum, Ref piece, Keys keys, const Visit& visit) {
  if (piece == kNothing) return false;
  while (heap.is_branch(sum, piece)) {
    const std::uint64_t pivot = heap.pivot(piece);
    if (keys.least < pivot && any_operand(heap, sum, heap.child(piece, 0), keys, visit)) return true;
    if (keys.greatest < pivot) return false;
    piece = heap.child(piece, 1);
  }
  const std::uint32_t width = heap.distinct(sum, piece);
  for (std::uint32_t i = 0; i < width; ++i) {
    const Operand operand = heap.operand(sum, piece, i);
    if (operand.key > keys.greatest) return false;
    if (operand.key >= keys.least && visit(operand)) return true;
  }
  return false;
}

// The piece's own operand that equals the term. It has no copies if there is none.
Operand find_operand(Heap& heap, HeadId sum, Ref piece, Ref term);
// Nothing if the piece does not hold them all. It reorders the removals.
std::optional<Ref> subtract(Heap& heap, HeadId sum, Ref piece, std::span<Operand> removals);

struct Shares {
  Ref share = kNothing;
  Ref rest = kNothing;
};

// Two pieces of similar size. There must be two operands or more.
Shares halve(Heap& heap, HeadId sum, Ref piece);
// The largest share that the piece holds so many times over. Operands that are not repeated cost no time.
Shares divide(Heap& heap, HeadId sum, Ref piece, std::uint32_t times);

// The heads of the operands, perhaps with repeats. False as soon as there are more than `most`.
bool list_heads(const Heap& heap, HeadId sum, Ref piece, std::size_t most, std::vector<HeadId>& heads);

}  // namespace modulo::engine
