// Asks ahead for memory in loops over the operands of very long sums.
#pragma once

#include <algorithm>
#include <array>

#include "platform/prefetch.hpp"
#include "term/term.hpp"

namespace modulo::match {

// For a loop over `terms` that is at `index`: asks for the nodes and symbols that it will soon need.
[[gnu::always_inline]] inline void prefetch_after(std::span<const Term> terms, std::size_t index) {
  const std::size_t far = index + (2 * platform::kPrefetchDistance);
  if (far >= terms.size()) return;
  platform::prefetch(static_cast<const std::array<std::size_t, 5>*>(terms[far].identity()));  // a node's fixed part
  platform::prefetch(terms[index + platform::kPrefetchDistance].symbol());
}

// The same for a loop that looks each term up in a table. Look-ups that do not wait for each other can miss the cache
// at the same time, so `look_up` is shown the terms in batches, ahead of the loop.
template <class LookUp>
void prefetch_in_batches(std::span<const Term> terms, std::size_t index, LookUp look_up) {
  constexpr std::size_t kTermsThatFitCache = 4096, kBatch = 32;
  if (terms.size() <= kTermsThatFitCache || index % kBatch != 0) return;
  for (std::size_t next = index; next < std::min(index + kBatch, terms.size()); ++next) {
    prefetch_after(terms, next);
    look_up(terms[next]);
  }
}

}  // namespace modulo::match
