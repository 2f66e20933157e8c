#pragma once

#include <cstdint>
#include <span>

#include "kernel/rules/theorem.hpp"

namespace modulo::tactics {

// Whether one link already states the claim, so that a chain would add nothing. It may say no for large sides:
// comparing them at each level of a deep term would take quadratic time.
inline bool is_lone_link(std::span<const kernel::Theorem> links, const Claim& claim) {
  constexpr std::uint32_t kLargestCompared = 200;
  const auto is_same = [](const Term& one, const Term& other) {
    return one.identity() == other.identity() || (one.size() <= kLargestCompared && one == other);
  };
  if (links.size() != 1) return false;
  const Claim& proved = links[0].claim();
  return proved.relation == claim.relation && is_same(proved.left, claim.left) && is_same(proved.right, claim.right);
}

}  // namespace modulo::tactics
