// How this process gets its memory.
#pragma once

namespace modulo::platform {

// For a long-lived process whose threads free each other's data. With a heap for each thread, what one frees is of no
// use to the next, and the process creeps up in size. Call this before starting any thread.
void share_heaps_among_threads();

// For a short-lived process, which would otherwise spend half its time being handed memory a small page at a time.
// What it frees stays its own. Call this before starting any thread.
void prefer_large_pages();

}  // namespace modulo::platform
