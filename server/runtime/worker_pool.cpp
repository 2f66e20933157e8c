#include "server/runtime/worker_pool.hpp"

#include <iterator>
#include <system_error>
#include <utility>

namespace modulo::server {
namespace {

constexpr std::chrono::milliseconds kPatience{10};
constexpr std::size_t kMaxSlowTasks = 14;  // beyond the width; each may hold as much memory as its budget buys

}  // namespace

WorkerPool::~WorkerPool() {
  {
    const std::scoped_lock lock(mutex_);
    closing_ = true;
  }
  wake_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void WorkerPool::submit(std::function<void()> task) {
  submit_batch(1, {}, [task = std::move(task)](std::size_t /*index*/) { task(); });
}

void WorkerPool::submit_batch(std::size_t count, std::stop_token stop, std::function<void(std::size_t)> task) {
  if (count == 0) return;
  std::vector<std::shared_ptr<Batch>> abandoned;  // freed after the lock
  const std::scoped_lock lock(mutex_);
  // While every thread is busy, nothing else would clear these away.
  for (std::shared_ptr<Batch>& batch : batches_) {
    if (batch->stop.stop_requested()) abandoned.push_back(std::move(batch));
  }
  std::erase(batches_, nullptr);
  batches_.push_back(std::make_shared<Batch>(Batch{std::move(task), std::move(stop), count}));
  call_a_worker();
}

void WorkerPool::work() {
  std::unique_lock lock(mutex_);
  while (!closing_) {
    if (batches_.empty()) {
      wake_.wait(lock);
    } else if (const Clock::time_point admission = next_admission(); Clock::now() < admission) {
      wake_.wait_until(lock, admission);
    } else {
      run_next(lock);
    }
  }
}

void WorkerPool::run_next(std::unique_lock<std::mutex>& lock) {
  std::shared_ptr<Batch> batch = std::move(batches_.front());
  batches_.pop_front();
  const bool wanted = !batch->stop.stop_requested();
  const std::size_t index = batch->next++;
  if (wanted && batch->next < batch->count) batches_.push_back(batch);
  const auto running = running_since_.insert(running_since_.end(), Clock::now());
  if (!batches_.empty()) call_a_worker();

  lock.unlock();
  if (wanted) batch->task(index);
  batch.reset();  // what the task holds may take long to free
  lock.lock();
  running_since_.erase(running);
}

WorkerPool::Clock::time_point WorkerPool::next_admission() const {
  if (running_since_.size() < width_) return {};
  return *std::prev(running_since_.end(), static_cast<std::ptrdiff_t>(width_)) + kPatience;
}

void WorkerPool::call_a_worker() {
  if (threads_.size() > running_since_.size()) {
    wake_.notify_one();
  } else if (!closing_ && threads_.size() < width_ + kMaxSlowTasks) {
    try {
      threads_.emplace_back([this] { work(); });
    } catch (const std::system_error&) {
      if (threads_.empty()) throw;  // otherwise the threads that there are will get to it
    }
  }
}

}  // namespace modulo::server
