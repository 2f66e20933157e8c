#include "server/cli/progress_line.hpp"

#include <chrono>
#include <condition_variable>
#include <cstdio>
#include <mutex>
#include <string>
#include <system_error>

#include "platform/process.hpp"

namespace modulo::server {
namespace {

constexpr std::chrono::milliseconds kQuietStart{500};
constexpr std::chrono::milliseconds kUpdateInterval{100};

void replace_line(const std::string& text) {
  static_cast<void>(std::fputs(("\r\x1B[K" + text).c_str(), stderr));
}

}  // namespace

ProgressLine::ProgressLine(std::size_t total) : total_(total) {
  if (!platform::is_terminal(stderr)) return;
  try {
    display_ = std::jthread([this](const std::stop_token& stop) { show_until(stop); });
  } catch (const std::system_error&) {  // NOLINT(*-empty-catch): the check can do without
  }
}

void ProgressLine::show_until(const std::stop_token& stop) const {
  std::mutex mutex;
  std::unique_lock lock(mutex);
  std::condition_variable_any stopping;
  const auto ends_within = [&](std::chrono::milliseconds time) {
    return stopping.wait_for(lock, stop, time, [&] { return stop.stop_requested(); });
  };
  if (ends_within(kQuietStart)) return;
  do {
    replace_line("Checked " + std::to_string(done_) + " of " + std::to_string(total_) + " proofs and queries");
  } while (!ends_within(kUpdateInterval));
  replace_line("");
}

}  // namespace modulo::server
