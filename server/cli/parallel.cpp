#include "server/cli/parallel.hpp"

#include <algorithm>
#include <atomic>
#include <exception>
#include <system_error>
#include <thread>
#include <vector>

#include "server/cli/progress_line.hpp"

namespace modulo::server {

void in_parallel(std::size_t count, std::size_t threads, const std::function<void(std::size_t)>& task) {
  std::atomic<std::size_t> next = 0;
  std::atomic_flag failed;
  std::exception_ptr failure;
  const auto work = [&] {
    try {
      for (std::size_t index = next++; index < count; index = next++) task(index);
    } catch (...) {
      next = count;
      if (!failed.test_and_set()) failure = std::current_exception();
    }
  };
  std::vector<std::jthread> others;
  try {
    while (others.size() + 1 < std::min(threads, count)) others.emplace_back(work);
  } catch (const std::system_error&) {  // NOLINT(*-empty-catch): fewer threads give the same result
  }
  work();
  others.clear();
  if (failure) std::rethrow_exception(failure);
}

void run_jobs(const std::vector<const check::Item*>& jobs, std::size_t threads) {
  ProgressLine progress(jobs.size());
  in_parallel(jobs.size(), threads, [&](std::size_t index) {
    jobs[index]->run();
    progress.advance();
  });
}

}  // namespace modulo::server
