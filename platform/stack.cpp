#include "platform/stack.hpp"

#include <ucontext.h>

#include <cstddef>
#include <exception>
#include <memory>

#if defined(__has_feature)
#if __has_feature(address_sanitizer)
#define MODULO_ADDRESS_SANITIZER
#endif
#if __has_feature(thread_sanitizer)
#define MODULO_THREAD_SANITIZER
#endif
#endif
#if defined(__SANITIZE_THREAD__)
#define MODULO_THREAD_SANITIZER
#endif
#if defined(MODULO_THREAD_SANITIZER)
#include <sanitizer/tsan_interface.h>
#endif
#if defined(__SANITIZE_ADDRESS__) || defined(MODULO_ADDRESS_SANITIZER)
#include <sanitizer/common_interface_defs.h>
#define MODULO_ANNOUNCE_SWITCH(call) call
#else
#define MODULO_ANNOUNCE_SWITCH(call)
#endif

namespace modulo::platform {
namespace {

constexpr std::size_t kNativeAllowance = std::size_t{256} << 10;
constexpr std::size_t kSegmentReserve = std::size_t{256} << 10;  // for whatever runs between two `deep` calls

#if defined(MODULO_THREAD_SANITIZER)
// ThreadSanitizer follows at most 65,536 nested calls on one fiber, so each segment is a fiber with room for no more.
constexpr std::size_t kSegmentSize = std::size_t{1} << 20;

void run_context(ucontext_t& caller, const ucontext_t& callee) {
  void* const outer = __tsan_get_current_fiber();
  void* const inner = __tsan_create_fiber(0);
  __tsan_switch_to_fiber(inner, 0);
  swapcontext(&caller, &callee);
  __tsan_switch_to_fiber(outer, 0);
  __tsan_destroy_fiber(inner);
}
#else
constexpr std::size_t kSegmentSize = std::size_t{8} << 20;

void run_context(ucontext_t& caller, const ucontext_t& callee) {
  swapcontext(&caller, &callee);
}
#endif

struct Segment {
  std::byte bytes[kSegmentSize];  // NOLINT(*-avoid-c-arrays): raw storage, left uninitialised
};

struct SegmentCall {
  void (*body)(void*);
  void* data;
  std::exception_ptr thrown;
};

thread_local SegmentCall* starting_call = nullptr;
// Kept so that a loop which sits on a segment's edge does not allocate at every turn.
thread_local std::unique_ptr<Segment> spare_segment;

void enter_segment() {
  [[maybe_unused]] const void* caller_bottom = nullptr;
  [[maybe_unused]] std::size_t caller_size = 0;
  MODULO_ANNOUNCE_SWITCH(__sanitizer_finish_switch_fiber(nullptr, &caller_bottom, &caller_size));
  SegmentCall& call = *starting_call;
  try {
    call.body(call.data);
  } catch (...) {
    call.thrown = std::current_exception();
  }
  MODULO_ANNOUNCE_SWITCH(__sanitizer_start_switch_fiber(nullptr, caller_bottom, caller_size));
}

}  // namespace

void call_with_room(void (*body)(void*), void* data) {
  if (stack_floor == UINTPTR_MAX) {
    stack_floor = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0)) - kNativeAllowance;
    body(data);
    return;
  }
  auto segment = spare_segment ? std::move(spare_segment) : std::make_unique_for_overwrite<Segment>();
  SegmentCall call{body, data, nullptr};
  ucontext_t caller;
  ucontext_t callee;
  getcontext(&callee);
  callee.uc_stack.ss_sp = segment.get();
  callee.uc_stack.ss_size = kSegmentSize;
  callee.uc_link = &caller;
  makecontext(&callee, enter_segment, 0);

  const std::uintptr_t outer_floor =
      std::exchange(stack_floor, reinterpret_cast<std::uintptr_t>(segment.get()) + kSegmentReserve);
  starting_call = &call;
  [[maybe_unused]] void* fake_stack = nullptr;
  MODULO_ANNOUNCE_SWITCH(__sanitizer_start_switch_fiber(&fake_stack, segment.get(), kSegmentSize));
  run_context(caller, callee);
  MODULO_ANNOUNCE_SWITCH(__sanitizer_finish_switch_fiber(fake_stack, nullptr, nullptr));
  starting_call = nullptr;
  stack_floor = outer_floor;
  spare_segment = std::move(segment);
  if (call.thrown) std::rethrow_exception(call.thrown);
}

}  // namespace modulo::platform
