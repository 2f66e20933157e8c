#include "engine/sums.hpp"

#include <algorithm>
#include <boost/container/small_vector.hpp>

namespace modulo::engine {
namespace {

class Leaf {
 public:
  void add(Operand operand, std::uint32_t copies) {
    if (copies != 0) operands_.push_back({operand.key, operand.term, copies});
  }
  Ref finish(Heap& heap, HeadId sum) { return heap.sum_of(sum, {operands_.data(), operands_.size()}); }

 private:
  boost::container::small_vector<Operand, Heap::kLeafWidth> operands_;
};

// The copies that remain, unless more are taken than there are.
std::optional<std::uint32_t> copies_without(Heap& heap, std::uint32_t copies, std::uint32_t taken) {
  if (copies < Heap::kManyOnes) return taken <= copies ? std::optional(copies - taken) : std::nullopt;
  const Natural all = heap.count(copies), some = heap.count(taken);
  return some <= all ? std::optional(heap.copies_for(all - some)) : std::nullopt;
}

// The quotient and the remainder.
std::pair<std::uint32_t, std::uint32_t> divide_copies(Heap& heap, std::uint32_t copies, std::uint32_t times) {
  if (copies < times) return {0, copies};
  if (copies < Heap::kManyOnes) return {copies / times, copies % times};
  const Natural all = heap.count(copies);
  return {heap.copies_for(all / times), heap.copies_for(all % times)};
}

}  // namespace

Operand find_operand(Heap& heap, HeadId sum, Ref piece, Ref term) {
  const std::uint64_t key = heap.key(term);
  Operand found{key, term, 0};
  any_operand(heap, sum, piece, {key, key}, [&](const Operand& operand) {
    if (heap.equal(operand.term, term)) found = operand;
    return found.copies != 0;
  });
  return found;
}

std::optional<Ref> subtract(Heap& heap, HeadId sum, Ref piece, std::span<Operand> removals) {
  if (removals.empty()) return piece;
  if (piece == kNothing) return std::nullopt;
  if (heap.is_branch(sum, piece)) {
    const std::uint64_t pivot = heap.pivot(piece);
    const auto middle =
        std::partition(removals.begin(), removals.end(), [&](const Operand& one) { return one.key < pivot; });
    const auto below = subtract(heap, sum, heap.child(piece, 0), {removals.begin(), middle});
    const auto above = below ? subtract(heap, sum, heap.child(piece, 1), {middle, removals.end()}) : std::nullopt;
    if (!above) return std::nullopt;
    return heap.join(sum, *below, pivot, *above);
  }
  Leaf rest;
  std::size_t removed = 0;
  const std::uint32_t width = heap.distinct(sum, piece);
  for (std::uint32_t i = 0; i < width; ++i) {
    const Operand operand = heap.operand(sum, piece, i);
    std::uint32_t copies = operand.copies;
    for (const Operand& removal : removals) {
      if (removal.key != operand.key || !heap.equal(removal.term, operand.term)) continue;
      const std::optional<std::uint32_t> left = copies_without(heap, copies, removal.copies);
      if (!left) return std::nullopt;
      copies = *left;
      ++removed;
    }
    rest.add(operand, copies);
  }
  if (removed != removals.size()) return std::nullopt;
  return rest.finish(heap, sum);
}

Shares halve(Heap& heap, HeadId sum, Ref piece) {
  if (heap.is_branch(sum, piece)) return {heap.child(piece, 0), heap.child(piece, 1)};
  const std::uint32_t width = heap.width(piece);
  Leaf share, rest;
  for (std::uint32_t i = 0; i < width; ++i) {
    const Operand operand = heap.operand(sum, piece, i);
    const std::uint32_t given = width == 1      ? divide_copies(heap, operand.copies, 2).first
                                : i < width / 2 ? operand.copies
                                                : 0;
    share.add(operand, given);
    rest.add(operand, copies_without(heap, operand.copies, given).value_or(0));
  }
  return {share.finish(heap, sum), rest.finish(heap, sum)};
}

Shares divide(Heap& heap, HeadId sum, Ref piece, std::uint32_t times) {
  if (piece == kNothing || heap.total(sum, piece) - heap.distinct(sum, piece) < times - 1) return {kNothing, piece};
  if (heap.is_branch(sum, piece)) {
    const Shares below = divide(heap, sum, heap.child(piece, 0), times);
    const Shares above = divide(heap, sum, heap.child(piece, 1), times);
    if (below.share == kNothing && above.share == kNothing) return {kNothing, piece};
    const std::uint64_t pivot = heap.pivot(piece);
    return {heap.join(sum, below.share, pivot, above.share), heap.join(sum, below.rest, pivot, above.rest)};
  }
  Leaf share, rest;
  const std::uint32_t width = heap.distinct(sum, piece);
  for (std::uint32_t i = 0; i < width; ++i) {
    const Operand operand = heap.operand(sum, piece, i);
    const auto [given, left] = divide_copies(heap, operand.copies, times);
    share.add(operand, given);
    rest.add(operand, left);
  }
  return {share.finish(heap, sum), rest.finish(heap, sum)};
}

bool list_heads(const Heap& heap, HeadId sum, Ref piece, std::size_t most, std::vector<HeadId>& heads) {
  if (!heap.is_branch(sum, piece)) {
    for (std::uint32_t i = 0; i < heap.distinct(sum, piece); ++i) {
      const HeadId head = heap.head_of(heap.operand(sum, piece, i).term);
      if (heads.empty() || heads.back() != head) heads.push_back(head);
    }
  } else if (static_cast<std::uint32_t>(heap.pivot(piece)) != 0) {  // the keys differ in their hashes alone
    heads.push_back(static_cast<HeadId>(heap.pivot(piece) >> 32U));
  } else {
    return list_heads(heap, sum, heap.child(piece, 0), most, heads) &&
           list_heads(heap, sum, heap.child(piece, 1), most, heads);
  }
  return heads.size() <= most;
}

}  // namespace modulo::engine
