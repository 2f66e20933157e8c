#include "match/run/bag.hpp"

#include <algorithm>
#include <bit>

namespace modulo::match {
namespace {

std::uint64_t argument_key(std::uint32_t place, Id argument) {
  return std::uint64_t{place} << 32U | argument;
}

}  // namespace

Bag::Bag(const Store& store, Id node) : store_(store), total_(store.node(node).arity) {
  store.budget().spend(32 + 3 * std::uint64_t{store.node(node).arity});
  for (const Id operand : store.arguments(node)) {
    if (store.node(node).has_count && store.is_count(operand)) {
      if (counted_slot_ != kNone) throw LimitError("a sum holds many copies of two different constants `1`");
      counted_slot_ = static_cast<std::uint32_t>(counts_.size() - 1);
      ones_ = store.value(operand) + 1;
      counts_.back() = static_cast<std::uint32_t>(ones_.at_most(kManyOnes));
      total_ += counts_.back() - 2;
      continue;
    }
    if (operands_.empty() || operands_.back() != operand) {
      operands_.push_back(operand);
      counts_.push_back(0);
    }
    ++counts_.back();
  }
  if (is_small()) return;
  slots_.reserve(operands_.size());
  for (std::uint32_t slot = 0; slot < operands_.size(); ++slot) slots_.emplace(operands_[slot], slot);
}

std::uint32_t Bag::slot_of(Id operand) const {
  if (is_small()) {
    const auto found = std::ranges::find(operands_, operand);
    return found == operands_.end() ? kNone : static_cast<std::uint32_t>(found - operands_.begin());
  }
  const auto found = slots_.find(operand);
  return found == slots_.end() ? kNone : found->second;
}

std::pair<std::uint32_t, std::uint32_t> Bag::slots_with_head(HeadId head) const {
  const auto range = std::ranges::equal_range(
      operands_, head, [&](HeadId left, HeadId right) { return store_.compare_heads(left, right) < 0; },
      [&](Id operand) { return store_.node(operand).head; });
  return {range.begin() - operands_.begin(), range.end() - operands_.begin()};
}

std::span<const std::uint32_t> Bag::slots_with_argument(std::uint32_t place, Id argument) {
  if (!is_indexed_) {
    decltype(by_argument_) index;  // the budget may run out half way
    for (std::uint32_t slot = 0; slot < operands_.size(); ++slot) {
      const Laws& laws = store_.head_of(operands_[slot]).laws;
      const auto arguments = store_.arguments(operands_[slot]);
      if (laws.assoc) continue;
      store_.budget().spend(6 * arguments.size());
      for (std::uint32_t i = 0; i < arguments.size(); ++i) {
        Slots& slots = index[argument_key(laws.comm ? kEitherArgument : i, arguments[i])];
        if (slots.empty() || slots.back() != slot) slots.push_back(slot);
      }
    }
    by_argument_ = std::move(index);
    is_indexed_ = true;
  }
  const auto found = by_argument_.find(argument_key(place, argument));
  if (found == by_argument_.end()) return {};
  return {found->second.data(), found->second.size()};
}

bool Bag::start_remembering() {
  constexpr std::uint32_t kPatience = 64;
  constexpr std::uint64_t kEntriesPerPartMade = 16;
  if (++parts_made_ < kPatience || !std::has_single_bit(parts_made_)) return false;
  std::vector<std::uint32_t> weights;
  std::uint64_t parts = 1;
  for (const std::uint32_t count : counts_) {
    weights.push_back(static_cast<std::uint32_t>(parts));
    parts *= std::uint64_t{count} + 1;
    if (parts > std::min(parts_made_ * kEntriesPerPartMade, std::uint64_t{kMaxOperands})) return false;
  }
  weights_ = std::move(weights);
  parts_.assign(parts, kNone);
  return true;
}

Bag& Bags::of(Id node) {
  std::unique_ptr<Bag>& bag = bags_[node];
  if (!bag) bag = std::make_unique<Bag>(store_, node);
  return *bag;
}

}  // namespace modulo::match
