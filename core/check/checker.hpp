// The way in: text to Snapshot. Then run `snapshot->pending()`, and read `report(*snapshot)` at any time.
#pragma once

#include <memory>
#include <stop_token>
#include <string>
#include <string_view>

#include "check/incremental/snapshot.hpp"
#include "check/scope/loader.hpp"

namespace modulo::check {

inline constexpr std::size_t kMaxImportDepth = 100;

struct Input {
  std::string file;          // as the Loader names it
  std::string bytes;         // decoded here: offsets refer to Snapshot::text(), which has no byte-order mark
  Loader* loader = nullptr;  // without one, only the library can be imported
  SnapshotPtr previous;      // an earlier version, whose work is reused; the result never depends on it
  std::stop_token stop;
};

class SnapshotCache;

// Safe to share between threads. A file that several snapshots import is checked once, for as long as one of them
// lives; the library's files are shared with other Checkers, for as long as the process.
class Checker {
 public:
  explicit Checker(const Options& options = {});
  Checker(const Checker&) = delete;
  Checker& operator=(const Checker&) = delete;
  ~Checker();

  [[nodiscard]] const Options& options() const { return options_; }
  // Checks the declarations, and runs no job. Throws Cancelled if it is stopped.
  [[nodiscard]] SnapshotPtr read(Input input) const;

 private:
  Options options_;
  std::unique_ptr<SnapshotCache> cache_;
};

// Runs every pending job on this thread. False if it was stopped first.
bool run_pending(const Snapshot& snapshot, const std::stop_token& stop = {});

// Reads a text that stands alone, and runs its jobs.
SnapshotPtr check_text(std::string_view text, const Options& options = {});

}  // namespace modulo::check
