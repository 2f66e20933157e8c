#pragma once

#include <array>

#include "platform/prefetch.hpp"
#include "term/term.hpp"

namespace modulo {

// For a loop over `terms` that is at `index`: asks for the nodes and symbols that it will soon need.
[[gnu::always_inline]] inline void prefetch_after(std::span<const Term> terms, std::size_t index) {
  const std::size_t far = index + (2 * platform::kPrefetchDistance);
  if (far >= terms.size()) return;
  platform::prefetch(static_cast<const std::array<std::size_t, 5>*>(terms[far].identity()));  // a node's fixed part
  platform::prefetch(terms[index + platform::kPrefetchDistance].symbol());
}

}  // namespace modulo
