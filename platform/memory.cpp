#include "platform/memory.hpp"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif
#include <sys/mman.h>
#include <sys/resource.h>

#include <climits>
#include <cstddef>
#include <cstdint>
#include <cstdlib>

#include "platform/process.hpp"

namespace modulo::platform {

void share_heaps_among_threads() {
#if defined(M_ARENA_MAX)
  mallopt(M_ARENA_MAX, static_cast<int>((usable_cores() + 1) / 2));
#endif
}

// Grows the C library's heap once, marks it, and gives it back to the library. Untouched, it costs nothing.
void prefer_large_pages() {
#if defined(M_MMAP_MAX) && defined(MADV_HUGEPAGE)
  constexpr std::size_t kLargePage = std::size_t{2} << 20;
  constexpr std::size_t kReserved = std::size_t{512} << 20;
  constexpr int kThreadHeapGrowth = 16 << 20;
  constexpr int kUsualMappings = 65'536;
  // Under a cap, the reserve would be taken from other threads.
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (::getrlimit(resource, &limit) != 0 || limit.rlim_cur != RLIM_INFINITY) return;
  }
  if (mallopt(M_MMAP_MAX, 0) == 0) return;
  mallopt(M_TRIM_THRESHOLD, INT_MAX);
  mallopt(M_TOP_PAD, kThreadHeapGrowth);
  // NOLINTBEGIN(*-no-malloc, *-owning-memory): it is the C library's heap that is being prepared
  if (auto* block = static_cast<std::byte*>(std::malloc(kReserved))) {
    const std::size_t to_boundary = kLargePage - (reinterpret_cast<std::uintptr_t>(block) % kLargePage);
    ::madvise(block + to_boundary, kReserved - kLargePage, MADV_HUGEPAGE);
    // Keeping the small pages before the boundary leaves only large ones to hand out.
    [[maybe_unused]] static void* volatile kept = nullptr;
    kept = std::realloc(block, to_boundary);
  }
  // NOLINTEND(*-no-malloc, *-owning-memory)
  mallopt(M_MMAP_MAX, kUsualMappings);
#endif
}

}  // namespace modulo::platform
