// This process and its surroundings.
#pragma once

#include <cstdint>
#include <cstdio>
#include <string_view>

namespace modulo::platform {

// Empty if the variable is not set.
std::string_view environment(const char* name);

// How many threads can run at once, counting the affinity mask. At least 1.
unsigned usable_cores();

// Whether `stream` is a terminal that takes escape sequences, and whether its user wants colour (see `NO_COLOR`).
bool is_terminal(std::FILE* stream);
bool wants_colour(std::FILE* stream);

// Whether a short write to `stream` would return at once. It would not if its reader has stopped reading.
bool has_room(std::FILE* stream);

// A process that has ended but was not yet waited for does not count.
bool process_is_alive(std::int64_t id);

// Whether the process was told to outlive its terminal, as by `nohup`.
bool ignores_hang_up();

// Makes writing to a peer that has gone an error instead of the end of this process.
void ignore_broken_pipes();

// Standard input and output as descriptors for asynchronous use, which the caller must close. That use makes them
// non-blocking, for whoever shares them too, so their modes are put back on destruction.
class BorrowedStandardStreams {
 public:
  BorrowedStandardStreams();
  BorrowedStandardStreams(const BorrowedStandardStreams&) = delete;
  BorrowedStandardStreams& operator=(const BorrowedStandardStreams&) = delete;
  ~BorrowedStandardStreams();

  int input() const { return input_; }
  int output() const { return output_; }

 private:
  int input_mode_;
  int output_mode_;
  int input_;
  int output_;
};

}  // namespace modulo::platform
