#include "match/run/multiset_partitions.hpp"

#include <algorithm>
#include <numeric>

namespace modulo::match {

namespace {

std::uint32_t common_divisor(std::span<const std::uint32_t> numbers) {
  return std::accumulate(numbers.begin(), numbers.end(), 0U,
                         [](std::uint32_t one, std::uint32_t other) { return std::gcd(one, other); });
}

}  // namespace

std::uint64_t share_period(std::uint32_t multiplicity, std::span<const std::uint32_t> later_multiplicities) {
  return std::lcm(std::uint64_t{multiplicity}, std::uint64_t{common_divisor(later_multiplicities)});
}

bool MultisetPartitions::first(std::uint32_t multiplicity, std::span<const std::uint32_t> later_multiplicities) {
  std::uint64_t copies = 0;
  std::uint32_t largest = 0;
  for (const Pile& pile : piles) {
    copies += pile.copies;
    largest = std::max(largest, pile.copies);
  }
  const auto needed = std::accumulate(later_multiplicities.begin(), later_multiplicities.end(), std::uint64_t{0});
  if (copies < needed || largest < std::ranges::max(later_multiplicities)) return false;
  multiplicity_ = multiplicity;
  spare_ = (copies - needed) / multiplicity;
  find_divisible_remainders(largest, later_multiplicities);

  taken_ = 0;
  for (Pile& pile : piles) {
    pile.most = std::min(pile.most, pile.copies / multiplicity);
    pile.share = pile.least = acceptable_share(pile, 0);
    if (pile.least > pile.most) return false;
    taken_ += pile.share;
  }
  std::erase_if(piles, [](const Pile& pile) { return pile.most == 0; });
  return taken_ <= spare_ && (taken_ > 0 || next());
}

bool MultisetPartitions::next() {
  for (Pile& pile : piles) {
    taken_ -= pile.share;
    const std::uint32_t more = acceptable_share(pile, pile.share + 1);
    const bool fits = more <= pile.most && taken_ + more <= spare_;
    pile.share = fits ? more : pile.least;
    taken_ += pile.share;
    if (fits) return true;
  }
  return false;
}

void MultisetPartitions::find_divisible_remainders(std::uint32_t largest,
                                                   std::span<const std::uint32_t> multiplicities) {
  divisible_.clear();
  const auto [least, most] = std::ranges::minmax(multiplicities);
  if (least == 1) return;
  period_ = common_divisor(multiplicities);
  // Schur's bound: beyond it, every multiple of the common divisor is such a sum.
  const std::uint64_t last = std::min<std::uint64_t>(largest, std::uint64_t{least / period_} * most);
  divisible_.push_back(true);
  for (std::uint32_t size = 1; size <= last; ++size) {
    divisible_.push_back(
        std::ranges::any_of(multiplicities, [&](std::uint32_t k) { return k <= size && divisible_[size - k]; }));
  }
}

std::uint32_t MultisetPartitions::acceptable_share(const Pile& pile, std::uint32_t from) const {
  if (divisible_.empty()) return from;
  if (pile.copies % std::gcd(multiplicity_, period_) != 0) return pile.most + 1;
  const auto is_divisible = [&](std::uint32_t rest) {
    return rest < divisible_.size() ? divisible_[rest] : rest % period_ == 0;
  };
  while (from <= pile.most && !is_divisible(pile.copies - from * multiplicity_)) ++from;
  return from;
}

}  // namespace modulo::match
