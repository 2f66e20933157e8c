#include "match/run/multiset_partitions.hpp"

#include <algorithm>
#include <numeric>

namespace modulo::match {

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
  if (std::ranges::min(multiplicities) == 1) return;
  divisible_.push_back(true);
  for (std::uint32_t size = 1; size <= largest; ++size) {
    divisible_.push_back(
        std::ranges::any_of(multiplicities, [&](std::uint32_t k) { return k <= size && divisible_[size - k]; }));
  }
}

std::uint32_t MultisetPartitions::acceptable_share(const Pile& pile, std::uint32_t from) const {
  if (divisible_.empty()) return from;
  while (from <= pile.most && !divisible_[pile.copies - from * multiplicity_]) ++from;
  return from;
}

}  // namespace modulo::match
