// The products of a Heap, whose head is associative alone. A product's hash is a polynomial in those of its operands,
// so joining products, or cutting a few operands off one, costs little more than the copying.
#include <algorithm>

#include "kernel/evaluator/heap.hpp"

namespace modulo::kernel {
namespace {

constexpr std::uint32_t kBase = 0x85EBCA6BU, kInverseOfBase = 0xA5CB9243U;
static_assert(kBase * kInverseOfBase == 1);

std::uint32_t power(std::uint32_t base, std::uint32_t exponent) {
  std::uint32_t result = 1;
  for (; exponent != 0; exponent /= 2, base *= base) result *= exponent % 2 == 1 ? base : 1;
  return result;
}

}  // namespace

std::uint32_t Heap::hash_of_operands(std::span<const Ref> operands) const {
  std::uint32_t hash = 0;
  for (const Ref operand : operands) hash = (hash * kBase) + operand_hash(key(operand));
  return hash;
}

Ref Heap::concatenate(HeadId head, std::span<const Ref> arguments) {
  const auto operands_of = [&](const Ref& part) {
    return head_of(part) == head ? children(part) : std::span(&part, head_of(part) == heads_[head].unit ? 0 : 1);
  };
  std::size_t length = 0;
  for (const Ref& part : arguments) length += operands_of(part).size();
  if (length == 0) return kNothing;
  for (const Ref& part : arguments) {
    if (operands_of(part).size() == length) return part;
  }
  require_operand_count(length);
  const Ref node = allocate(kChildren + length);
  std::uint32_t* next = words_.get() + node + kChildren;
  std::uint32_t hash = 0;
  for (const Ref& part : arguments) {
    const std::span<const Ref> operands = operands_of(part);
    next = std::ranges::copy(operands, next).out;
    hash *= power(kBase, static_cast<std::uint32_t>(operands.size()));
    hash += head_of(part) == head ? at(part)[kHash] : hash_of_operands(operands);
  }
  return label(node, length, hash, head);
}

Ref Heap::stretch(Ref product, std::uint32_t from, std::uint32_t to) {
  require_node(product);
  const Head& head = heads_[head_of(product)];
  const std::uint32_t whole = width(product), length = to - from;
  if (!head.laws.assoc || head.is_sum || from >= to || to > whole) refuse("no such stretch");
  if (length == 1) return child(product, from);
  const Ref node = allocate(kChildren + length);
  const std::span<const Ref> operands = children(product);
  std::ranges::copy(operands.subspan(from, length), words_.get() + node + kChildren);
  if (length <= whole / 2)
    return label(node, length, hash_of_operands(operands.subspan(from, length)), head_of(product));
  const std::uint32_t ends =
      (hash_of_operands(operands.first(from)) * power(kBase, whole - from)) + hash_of_operands(operands.subspan(to));
  return label(node, length, (at(product)[kHash] - ends) * power(kInverseOfBase, whole - to), head_of(product));
}

}  // namespace modulo::kernel
