// The sums of a Heap. Their shape depends on their operands alone: a leaf if it can be, and otherwise a branch at the
// highest bit in which the keys differ.
#include <algorithm>
#include <bit>
#include <boost/container/small_vector.hpp>

#include "kernel/evaluator/heap.hpp"

namespace modulo::kernel {
namespace {

std::uint64_t pivot_between(std::uint64_t least, std::uint64_t greatest) {
  return greatest & ~(std::bit_floor(least ^ greatest) - 1);
}

}  // namespace

void Heap::require_sum(HeadId sum) const {
  if (sum >= heads_.size() || !heads_[sum].is_sum) refuse("this head makes no sums");
}

Ref Heap::sum_of(HeadId sum, std::span<const Operand> in_order) {
  require_sum(sum);
  for (const Operand& one : in_order) {
    require_node(one.term);
    if (one.copies == 0) refuse("an operand has no copies");
    if (one.copies >= kManyOnes && one.copies - kManyOnes >= counts_.size()) refuse("a count is stale or forged");
  }
  return make_sum(sum, in_order);
}

Ref Heap::join(HeadId sum, Ref below, std::uint64_t pivot, Ref above) {
  require_sum(sum);
  if (below != kNothing) require_node(below);
  if (above != kNothing) require_node(above);
  return make_branch(sum, below, pivot, above);
}

Ref Heap::make_sum(HeadId sum, std::span<const Operand> in_order) {
  const std::size_t width = in_order.size();
  if (width == 0) return kNothing;
  if (width == 1 && in_order[0].copies == 1) return in_order[0].term;
  if (width > kLeafWidth) {
    const std::uint64_t pivot = pivot_between(in_order.front().key, in_order.back().key);
    const auto below = static_cast<std::size_t>(
        std::ranges::partition_point(in_order, [&](const Operand& one) { return one.key < pivot; }) - in_order.begin());
    if (below != 0 && below != width) {
      const Ref first = make_sum(sum, in_order.first(below));
      return make_branch(sum, first, pivot, make_sum(sum, in_order.subspan(below)));
    }
  }
  const Ref node = allocate(kChildren + 2 + 2 * width);
  std::uint32_t* const words = words_.get() + node;
  std::uint32_t* const extra = words + kChildren + width;
  std::uint64_t total = 0;
  std::uint32_t hash = 0;
  for (std::size_t i = 0; i < width; ++i) {
    const Operand& one = in_order[i];
    words[kChildren + i] = one.term;
    extra[2 + i] = one.copies;
    total += std::min(one.copies, kManyOnes);
    hash += operand_hash(one.key) *
            (one.copies < kManyOnes ? one.copies : static_cast<std::uint32_t>(counts_[one.copies - kManyOnes].hash()));
  }
  if (total > kMaxOperands && total > heads_[sum].most_operands) {
    top_ = node;  // its words could pass for nodes
    require_operand_count(kMaxOperands + 1);
  }
  extra[0] = static_cast<std::uint32_t>(total);
  extra[1] = static_cast<std::uint32_t>(width);
  return label(node, width, hash, sum);
}

Ref Heap::make_branch(HeadId sum, Ref below, std::uint64_t pivot, Ref above) {
  if (below == kNothing) return above;
  if (above == kNothing) return below;
  const std::uint32_t kinds = distinct(sum, below) + distinct(sum, above);
  if (kinds <= kLeafWidth) return merge(sum, below, above);
  const std::uint32_t operands = total(sum, below) + total(sum, above);
  if (operands > heads_[sum].most_operands) require_operand_count(operands);
  const auto hash_of = [&](Ref part) { return head_of(part) == sum ? at(part)[kHash] : operand_hash(key(part)); };
  const auto bits = [&](unsigned from) { return static_cast<std::uint32_t>(pivot >> from) & ~kMark; };
  const std::uint32_t words[] = {below, above, operands, kinds, bits(0), bits(31)};
  const Ref node = allocate(kChildren + std::size(words));
  std::ranges::copy(words, words_.get() + node + kChildren);
  return label(node, 2, hash_of(below) + hash_of(above), sum);
}

// By halves, so that a long sum costs n log n.
Ref Heap::add_all(HeadId sum, std::span<const Ref> arguments) {
  const HeadId unit = heads_[sum].unit;
  if (arguments.size() == 2 && head_of(arguments[0]) != unit && head_of(arguments[1]) != unit) {
    return add(sum, arguments[0], arguments[1]);
  }
  const auto part = [&](std::span<const Ref> some) {
    if (some.size() > 1) return add_all(sum, some);
    return some.empty() || head_of(some[0]) == unit ? kNothing : some[0];
  };
  const Ref first = part(arguments.first(arguments.size() / 2));
  return add(sum, first, part(arguments.subspan(arguments.size() / 2)));
}

Ref Heap::add(HeadId sum, Ref one, Ref other) {
  if (one == kNothing) return other;
  if (other == kNothing) return one;
  if (!is_branch(sum, one) && !is_branch(sum, other)) return merge(sum, one, other);
  const auto [one_least, one_greatest] = key_range(sum, one);
  const auto [other_least, other_greatest] = key_range(sum, other);
  const std::uint64_t middle = pivot_between(std::min(one_least, other_least), std::max(one_greatest, other_greatest));
  const auto [one_below, one_above] = split(sum, one, middle);
  const auto [other_below, other_above] = split(sum, other, middle);
  const Ref below = add(sum, one_below, other_below);
  return make_branch(sum, below, middle, add(sum, one_above, other_above));
}

// Neither is a branch.
Ref Heap::merge(HeadId sum, Ref one, Ref other) {
  const std::size_t first_width = distinct(sum, one), second_width = distinct(sum, other);
  if (merged_.size() < first_width + second_width) merged_.resize(first_width + second_width);
  Operand* out = merged_.data();
  std::size_t i = 0, j = 0;
  Operand first = operand(sum, one, 0), second = operand(sum, other, 0);
  while (i < first_width && j < second_width) {
    int order = first.key < second.key ? -1 : 1;
    if (first.key == second.key) order = first.term == second.term ? 0 : compare_nodes(first.term, second.term);
    *out = order <= 0 ? first : second;
    if (order == 0 && !heads_[sum].laws.idem) {
      out->copies += second.copies;
      if (out->copies >= kManyOnes) out->copies = add_copies(first, second.copies);
    }
    ++out;
    if (order <= 0 && ++i < first_width) first = operand(sum, one, i);
    if (order >= 0 && ++j < second_width) second = operand(sum, other, j);
  }
  for (; i < first_width; ++i) *out++ = operand(sum, one, i);
  for (; j < second_width; ++j) *out++ = operand(sum, other, j);
  // A branch that `make_sum` makes is too wide to be merged again, so `merged_` is safe.
  return make_sum(sum, {merged_.data(), out});
}

std::pair<std::uint64_t, std::uint64_t> Heap::key_range(HeadId sum, Ref term) const {
  if (!is_branch(sum, term)) return {operand(sum, term, 0).key, operand(sum, term, distinct(sum, term) - 1).key};
  const std::uint64_t middle = pivot(term);
  return {middle & (middle - 1), middle | (middle - 1)};
}

std::pair<Ref, Ref> Heap::split(HeadId sum, Ref term, std::uint64_t at_key) {
  if (is_branch(sum, term)) {
    if (pivot(term) == at_key) return {child(term, 0), child(term, 1)};
    return pivot(term) < at_key ? std::pair(term, kNothing) : std::pair(kNothing, term);
  }
  const auto [least, greatest] = key_range(sum, term);
  if (greatest < at_key) return {term, kNothing};
  if (least >= at_key) return {kNothing, term};
  boost::container::small_vector<Operand, kLeafWidth> below, above;
  for (std::size_t i = 0; i < width(term); ++i) {
    const Operand one = operand(sum, term, i);
    (one.key < at_key ? below : above).push_back(one);
  }
  const Ref first = make_sum(sum, {below.data(), below.size()});
  return {first, make_sum(sum, {above.data(), above.size()})};
}

}  // namespace modulo::kernel
