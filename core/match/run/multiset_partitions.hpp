// The ways for one variable to take its share of a sum's operands, when other variables must take the rest.
//
// A pile is the copies of one operand. A variable that occurs k times takes k copies for each one in its value. A
// share is offered only if each pile's remainder is a sum of the later variables' multiplicities, and enough copies
// remain in all for each of them to get some: `x + x + y + y` never tries to split a single operand.
//
// Shares come in the order of an odometer whose fastest wheel is the first pile: a, b, a + b, c, a + c, … So a share
// always comes before those that contain it.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

namespace modulo::match {

class MultisetPartitions {
 public:
  struct Pile {
    std::uint32_t label;  // the caller's own
    std::uint32_t copies;
    std::uint32_t most;  // the greatest share that the caller would accept
    std::uint32_t least = 0;
    std::uint32_t share = 0;
  };

  // Fill this, then call `first`. Piles that can give nothing are removed.
  std::vector<Pile> piles;

  // These set each pile's share, or return false if there is no (other) way. No share is empty.
  bool first(std::uint32_t multiplicity, std::span<const std::uint32_t> later_multiplicities);
  bool next();

 private:
  void find_divisible_remainders(std::uint32_t largest, std::span<const std::uint32_t> multiplicities);
  // The least acceptable share that is at least `from`; past `pile.most` if there is none.
  [[nodiscard]] std::uint32_t acceptable_share(const Pile& pile, std::uint32_t from) const;

  std::uint32_t multiplicity_ = 1;
  std::vector<bool> divisible_;  // by size of remainder; empty if all are
  std::uint32_t period_ = 1;     // past the end of that table, the multiples of this are
  std::uint64_t taken_ = 0;
  std::uint64_t spare_ = 0;
};

// Adding this many copies to a large pile changes neither which small shares nor which small remainders are acceptable.
std::uint64_t share_period(std::uint32_t multiplicity, std::span<const std::uint32_t> later_multiplicities);

}  // namespace modulo::match
