// The operands of one associative and commutative node, arranged for looking things up.
#pragma once

#include <memory>

#include "match/store.hpp"

namespace modulo::match {

// A slot holds one distinct operand. Slots are in the order of the normal form.
class Bag {
 public:
  using Slots = boost::container::small_vector<std::uint32_t, 2>;
  static constexpr std::uint32_t kEitherArgument = kNone;  // of a commutative pair

  Bag(const Store& store, Id node);

  [[nodiscard]] Id operand(std::uint32_t slot) const { return operands_[slot]; }
  [[nodiscard]] const std::vector<std::uint32_t>& counts() const { return counts_; }
  [[nodiscard]] std::uint32_t slot_of(Id operand) const;  // or kNone
  // The half-open range of slots whose operands have this head's symbol.
  [[nodiscard]] std::pair<std::uint32_t, std::uint32_t> slots_with_head(HeadId head) const;
  // The slots whose operands, of any head that is not associative, have this argument at this place.
  std::span<const std::uint32_t> slots_with_argument(std::uint32_t place, Id argument);
  // Few enough operands that a scan beats an index.
  [[nodiscard]] bool is_small() const { return operands_.size() <= 8; }

 private:
  const Store& store_;
  Ids operands_;
  std::vector<std::uint32_t> counts_;
  boost::unordered_flat_map<Id, std::uint32_t> slots_;
  bool is_indexed_ = false;
  boost::unordered_flat_map<std::uint64_t, Slots> by_argument_;
};

class Bags {
 public:
  explicit Bags(const Store& store) : store_(store) {}

  Bag& of(Id node);

 private:
  const Store& store_;
  boost::unordered_flat_map<Id, std::unique_ptr<Bag>> bags_;
};

}  // namespace modulo::match
