// Recursion whose depth depends on input goes through `deep`, which moves to a fresh stack segment when the current
// one runs low. Walks stay plain recursive functions, and depth is bounded by stated limits, not by the thread's stack.
#pragma once

#include <cstdint>
#include <optional>
#include <type_traits>
#include <utility>

namespace modulo::platform {

// The lowest address that this thread may use. It starts high, so that the first `deep` sets it.
inline thread_local std::uintptr_t stack_floor = UINTPTR_MAX;

// Calls `body(data)` with room to recurse, and passes on what it throws.
void call_with_room(void (*body)(void*), void* data);

inline bool stack_is_low() {
  return reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) < stack_floor;
}

template <class Body>
[[gnu::noinline]] std::invoke_result_t<Body&> with_room(Body& body) {
  using Result = std::invoke_result_t<Body&>;
  if constexpr (std::is_void_v<Result>) {
    call_with_room([](void* data) { (*static_cast<Body*>(data))(); }, &body);
  } else {
    std::optional<Result> result;
    auto keep = [&] { result.emplace(body()); };
    with_room(keep);
    return std::move(result).value();
  }
}

// Use as `return deep([&] { return walk(child); });`.
template <class Body>
std::invoke_result_t<Body&> deep(Body body) {
  return stack_is_low() ? with_room(body) : body();
}

}  // namespace modulo::platform
