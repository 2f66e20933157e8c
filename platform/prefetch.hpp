// A loop over hundreds of thousands of scattered objects spends its time waiting for memory, unless it asks ahead.
#pragma once

#include <cstddef>

namespace modulo::platform {

// How many turns ahead to ask, for each pointer that has to be followed.
inline constexpr std::size_t kPrefetchDistance = 8;

// A hint only. The pointer may be null.
template <class Object>
[[gnu::always_inline]] inline void prefetch(const Object* object) {
  constexpr std::size_t kCacheLine = 64;
  if (object == nullptr) return;
  const auto* bytes = reinterpret_cast<const char*>(object);
  for (std::size_t offset = 0; offset < sizeof(Object); offset += kCacheLine) __builtin_prefetch(bytes + offset);
  __builtin_prefetch(bytes + sizeof(Object) - 1);
}

}  // namespace modulo::platform
