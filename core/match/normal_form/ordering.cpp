// Comparing two terms chases pointers. So each distinct operand of a long sum gets a number that agrees with the order
// wherever two numbers differ, first from its head and then from its arguments, and only ties are compared.
#include "match/normal_form/ordering.hpp"

#include <algorithm>
#include <bit>

namespace modulo::match {
namespace {

constexpr std::size_t kWorthNumbering = 48;
constexpr unsigned kNumberedLevels = 3;
constexpr unsigned kKeyBits = 64;

struct KeyedOperand {
  std::uint64_t key;
  Id id;
  std::uint32_t copies;
};

void sort_distinct(const Store& store, std::span<KeyedOperand> operands, unsigned level);

template <class Refine>
void sort_by_key(std::span<KeyedOperand> operands, Refine refine_ties) {
  std::ranges::sort(operands, {}, &KeyedOperand::key);
  for (std::size_t begin = 0, end = 0; begin < operands.size(); begin = end) {
    while (end < operands.size() && operands[end].key == operands[begin].key) ++end;
    if (end - begin > 1) refine_ties(operands.subspan(begin, end - begin));
  }
}

void sort_by_comparing(const Store& store, std::span<KeyedOperand> operands) {
  std::ranges::sort(operands, [&](Id left, Id right) { return store.compare(left, right) < 0; }, &KeyedOperand::id);
}

// The key holds the ranks of as many first arguments as fit, and 0 for one that is missing.
void key_by_arguments(const Store& store, std::span<KeyedOperand> operands, unsigned level) {
  boost::unordered_flat_map<Id, std::uint32_t> ranks;
  std::vector<KeyedOperand> arguments;
  const auto rank_bits = [&] { return static_cast<unsigned>(std::bit_width(arguments.size() + 1)); };
  unsigned places = 0;
  for (bool has_more = true; has_more && (places + 1) * rank_bits() <= kKeyBits; ++places) {
    has_more = false;
    store.budget().spend(operands.size() / 8);
    for (const KeyedOperand& operand : operands) {
      const auto own = store.arguments(operand.id);
      if (places < own.size() && ranks.try_emplace(own[places]).second) arguments.push_back({0, own[places], 1});
      has_more = has_more || places + 1 < own.size();
    }
  }
  sort_distinct(store, arguments, level + 1);
  for (std::uint32_t rank = 0; rank < arguments.size(); ++rank) ranks[arguments[rank].id] = rank + 1;
  const unsigned bits = rank_bits();
  places = std::min(places, kKeyBits / bits);
  for (KeyedOperand& operand : operands) {
    const auto own = store.arguments(operand.id);
    operand.key = 0;
    for (unsigned place = 0; place < places; ++place) {
      operand.key = operand.key << bits | (place < own.size() ? ranks.find(own[place])->second : 0);
    }
  }
}

void sort_distinct(const Store& store, std::span<KeyedOperand> operands, unsigned level) {
  for (KeyedOperand& operand : operands) operand.key = store.head_of(operand.id).rank[0];
  sort_by_key(operands, [&](std::span<KeyedOperand> ties) {
    const HeadId head = store.node(ties.front().id).head;
    // A count has no rank of its own among arguments.
    const auto can_number = [&](const KeyedOperand& operand) {
      return store.node(operand.id).head == head && !store.node(operand.id).has_count;
    };
    if (ties.size() < kWorthNumbering || level == kNumberedLevels || !std::ranges::all_of(ties, can_number)) {
      return sort_by_comparing(store, ties);
    }
    key_by_arguments(store, ties, level);
    sort_by_key(ties, [&](std::span<KeyedOperand> rest) { sort_by_comparing(store, rest); });
  });
}

}  // namespace

void sort_operands(const Store& store, std::span<Id> operands) {
  if (operands.size() < kWorthNumbering) {
    std::ranges::sort(operands, [&](Id left, Id right) { return store.compare(left, right) < 0; });
    return;
  }
  std::vector<KeyedOperand> distinct;
  boost::unordered_flat_map<Id, std::uint32_t> places;
  for (const Id operand : operands) {
    const auto [place, is_new] = places.try_emplace(operand, distinct.size());
    if (is_new) distinct.push_back({0, operand, 0});
    ++distinct[place->second].copies;
  }
  sort_distinct(store, distinct, 0);
  auto next = operands.begin();
  for (const KeyedOperand& operand : distinct) next = std::fill_n(next, operand.copies, operand.id);
}

}  // namespace modulo::match
