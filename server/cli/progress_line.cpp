#include "server/cli/progress_line.hpp"

#include <cstdio>
#include <string>

#include "platform/process.hpp"

namespace modulo::server {
namespace {

constexpr std::chrono::milliseconds kUpdateInterval{100};

void replace_line(const std::string& text) {
  static_cast<void>(std::fputs(("\r\x1B[K" + text).c_str(), stderr));
}

}  // namespace

ProgressLine::~ProgressLine() {
  if (shown_) replace_line("");
}

void ProgressLine::advance() {
  const Clock::time_point now = Clock::now();
  const std::scoped_lock lock(mutex_);
  ++done_;
  if (now < next_update_) return;
  next_update_ = now + kUpdateInterval;
  shown_ = platform::is_terminal(stderr);
  if (shown_)
    replace_line("Checked " + std::to_string(done_) + " of " + std::to_string(total_) + " proofs and queries");
}

}  // namespace modulo::server
