// Tells someone who waits at a terminal how far a long check has got. It leaves no trace.
#pragma once

#include <atomic>
#include <cstddef>
#include <stop_token>
#include <thread>

namespace modulo::server {

class ProgressLine {
 public:
  explicit ProgressLine(std::size_t total);

  // May be called on any thread.
  void advance() { ++done_; }

 private:
  void show_until(const std::stop_token& stop) const;

  const std::size_t total_;
  std::atomic<std::size_t> done_ = 0;
  std::jthread display_;  // a thread of its own, so that one long proof does not freeze the line
};

}  // namespace modulo::server
