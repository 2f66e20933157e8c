#include "platform/memory.hpp"

#if __has_include(<malloc.h>)
#include <malloc.h>
#endif

#include "platform/process.hpp"

namespace modulo::platform {

void share_heaps_among_threads() {
#if defined(M_ARENA_MAX)
  mallopt(M_ARENA_MAX, static_cast<int>((usable_cores() + 1) / 2));
#endif
}

}  // namespace modulo::platform
