// Tells someone who waits at a terminal how far a long check has got. It leaves no trace.
#pragma once

#include <chrono>
#include <cstddef>
#include <mutex>

namespace modulo::server {

class ProgressLine {
 public:
  explicit ProgressLine(std::size_t total) : total_(total) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine();

  // May be called on any thread.
  void advance();

 private:
  using Clock = std::chrono::steady_clock;

  const std::size_t total_;
  std::mutex mutex_;
  std::size_t done_ = 0;
  Clock::time_point next_update_ = Clock::now() + std::chrono::seconds(1);
  bool shown_ = false;
};

}  // namespace modulo::server
