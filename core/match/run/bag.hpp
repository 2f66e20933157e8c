// The operands of one associative and commutative node, arranged for looking things up.
#pragma once

#include <memory>

#include "match/normal_form/store.hpp"

namespace modulo::match {

// A slot holds one distinct operand. Slots are in the order of the normal form.
class Bag {
 public:
  using Slots = boost::container::small_vector<std::uint32_t, 2>;
  static constexpr std::uint32_t kEitherArgument = kNone;  // of a commutative pair
  // Stands for any greater number of ones. No search lasts long enough to tell the difference.
  static constexpr std::uint32_t kManyOnes = 1U << 30U;

  Bag(const Store& store, Id node);

  [[nodiscard]] Id operand(std::uint32_t slot) const { return operands_[slot]; }
  [[nodiscard]] const std::vector<std::uint32_t>& counts() const { return counts_; }
  [[nodiscard]] std::uint32_t total() const { return total_; }  // of the counts
  // The slot of the ones and their true number, if the sum holds a count. Otherwise the slot is kNone.
  [[nodiscard]] std::uint32_t counted_slot() const { return counted_slot_; }
  [[nodiscard]] const Natural& ones() const { return ones_; }
  [[nodiscard]] std::uint32_t slot_of(Id operand) const;  // or kNone
  // The half-open range of slots whose operands have this head's symbol.
  [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> slots_with_head(HeadId head) const;
  // The slots whose operands, of any head that is not associative, have this argument at this place.
  std::span<const std::uint32_t> slots_with_argument(std::uint32_t place, Id argument);
  // Few enough operands that a scan beats an index.
  [[nodiscard]] bool is_small() const { return operands_.size() <= 8; }

  // Dealing a short sum to several variables makes the same parts again and again. Once it has been dealt often enough
  // to pay for a table, they are remembered by number: the sum of each slot's weight times the copies taken from it.
  bool remembers_parts() { return !parts_.empty() || start_remembering(); }
  [[nodiscard]] std::uint32_t weight(std::uint32_t slot) const { return weights_[slot]; }
  Id& part(std::uint32_t number) { return parts_[number]; }  // kNone until it is set

 private:
  bool start_remembering();

  const Store& store_;
  Ids operands_;
  std::vector<std::uint32_t> counts_;
  std::uint32_t total_;
  std::uint32_t counted_slot_ = kNone;
  Natural ones_;
  boost::unordered_flat_map<Id, std::uint32_t> slots_;
  bool is_indexed_ = false;
  boost::unordered_flat_map<std::uint64_t, Slots> by_argument_;
  std::uint32_t parts_made_ = 0;
  std::vector<std::uint32_t> weights_;
  Ids parts_;
};

// See Matcher::sampling_numerals.
struct Sampling {
  std::uint32_t width = 0;  // 0 if every share is wanted
  std::uint64_t most_skipped = 0;
};

class Bags {
 public:
  explicit Bags(const Store& store) : store_(store) {}

  Bag& of(Id node);
  Sampling& sampling() { return sampling_; }

 private:
  const Store& store_;
  boost::unordered_flat_map<Id, std::unique_ptr<Bag>> bags_;
  Sampling sampling_;
};

}  // namespace modulo::match
