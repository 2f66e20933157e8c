#include "server/runtime/worker_pool.hpp"

#include <doctest/doctest.h>

#include <atomic>
#include <latch>
#include <memory>

namespace modulo::server {
namespace {

TEST_CASE("tasks that do not end hold up no others") {
  constexpr std::size_t kStuck = 4;
  std::vector<std::atomic<int>> runs(100);
  std::latch quick_ones_done(static_cast<std::ptrdiff_t>(runs.size() - kStuck));
  {
    WorkerPool pool(1);
    pool.submit_batch(runs.size(), {}, [&](std::size_t index) {
      ++runs[index];
      index < kStuck ? quick_ones_done.wait() : quick_ones_done.count_down();
    });
    quick_ones_done.wait();
  }
  for (const std::atomic<int>& count : runs) CHECK(count == 1);
}

TEST_CASE("a stopped batch is dropped") {
  std::atomic<int> runs = 0;
  std::latch later_task_done(1);
  std::stop_source stop;
  stop.request_stop();
  {
    WorkerPool pool(1);
    pool.submit_batch(100, stop.get_token(), [&](std::size_t /*index*/) { ++runs; });
    pool.submit([&] { later_task_done.count_down(); });
    later_task_done.wait();
  }
  CHECK(runs == 0);
}

TEST_CASE("stopped batches do not pile up behind busy threads") {
  const auto held = std::make_shared<int>();
  std::latch released(1);
  WorkerPool pool(1);
  for (int count = 0; count < 100; ++count) pool.submit([&] { released.wait(); });
  for (int count = 0; count < 100; ++count) {
    const std::stop_source stop;
    pool.submit_batch(1, stop.get_token(), [held](std::size_t /*index*/) {});
    stop.request_stop();
  }
  CHECK(held.use_count() == 2);
  released.count_down();
}

}  // namespace
}  // namespace modulo::server
