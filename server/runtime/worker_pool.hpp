// Threads for work whose length is unknown. `width` tasks run at a time, but one that has run for a while stops
// counting, so quick tasks do not wait behind slow ones. Threads start when they are first needed.
#pragma once

#include <chrono>
#include <condition_variable>
#include <cstddef>
#include <deque>
#include <functional>
#include <list>
#include <memory>
#include <mutex>
#include <stop_token>
#include <thread>
#include <vector>

namespace modulo::server {

class WorkerPool {
 public:
  explicit WorkerPool(std::size_t width) : width_(width) {}
  WorkerPool(const WorkerPool&) = delete;
  WorkerPool& operator=(const WorkerPool&) = delete;
  // Drops what has not begun, and waits for the rest.
  ~WorkerPool();

  // These may be called on any thread. A task must not throw.
  void submit(std::function<void()> task);
  // Runs `task(0)` to `task(count - 1)`, less those that have not begun at a `stop`. Batches take turns.
  void submit_batch(std::size_t count, std::stop_token stop, std::function<void(std::size_t)> task);

 private:
  using Clock = std::chrono::steady_clock;

  struct Batch {
    std::function<void(std::size_t)> task;
    std::stop_token stop;
    std::size_t count = 0;
    std::size_t next = 0;
  };

  void work();
  void run_next(std::unique_lock<std::mutex>& lock);
  Clock::time_point next_admission() const;
  void call_a_worker();

  const std::size_t width_;
  std::mutex mutex_;
  std::condition_variable wake_;
  std::deque<std::shared_ptr<Batch>> batches_;
  std::list<Clock::time_point> running_since_;  // oldest first
  std::vector<std::thread> threads_;
  bool closing_ = false;
};

}  // namespace modulo::server
