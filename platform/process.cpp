#include "platform/process.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sched.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <limits>
#include <string>
#include <string_view>
#include <system_error>
#include <thread>

#include "platform/files.hpp"

namespace modulo::platform {
namespace {

bool is_zombie(std::int64_t id) {
  try {
    const std::string status = read_regular_file("/proc/" + std::to_string(id) + "/stat", 512);
    const std::size_t name_end = status.rfind(')');
    return name_end != std::string::npos && status.compare(name_end, 3, ") Z") == 0;
  } catch (const FileError&) {
    return false;  // no /proc on this system
  }
}

}  // namespace

std::string_view environment(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? value : "";
}

unsigned usable_cores() {
#ifdef __linux__
  cpu_set_t cores;
  if (::sched_getaffinity(0, sizeof cores, &cores) == 0) return std::max(CPU_COUNT(&cores), 1);
#endif
  return std::max(std::thread::hardware_concurrency(), 1U);
}

bool is_terminal(std::FILE* stream) {
  return ::isatty(::fileno(stream)) == 1 && environment("TERM") != "dumb";
}

bool wants_colour(std::FILE* stream) {
  return is_terminal(stream) && environment("NO_COLOR").empty();
}

bool has_room(std::FILE* stream) {
  pollfd watched{.fd = ::fileno(stream), .events = POLLOUT, .revents = 0};
  return ::poll(&watched, 1, 0) == 1 && watched.revents == POLLOUT;
}

bool process_is_alive(std::int64_t id) {
  if (id <= 0 || id > std::numeric_limits<pid_t>::max()) return false;
  return (::kill(static_cast<pid_t>(id), 0) == 0 || errno == EPERM) && !is_zombie(id);
}

bool ignores_hang_up() {
  struct sigaction action{};
  return ::sigaction(SIGHUP, nullptr, &action) == 0 && action.sa_handler == SIG_IGN;
}

void ignore_broken_pipes() {
  static_cast<void>(std::signal(SIGPIPE, SIG_IGN));
}

BorrowedStandardStreams::BorrowedStandardStreams()
    : input_mode_(::fcntl(STDIN_FILENO, F_GETFL)),
      output_mode_(::fcntl(STDOUT_FILENO, F_GETFL)),
      input_(::fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)),
      output_(::fcntl(STDOUT_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1)) {
  if (input_ < 0 || output_ < 0) throw std::system_error(errno, std::generic_category(), "standard input or output");
}

BorrowedStandardStreams::~BorrowedStandardStreams() {
  ::fcntl(STDIN_FILENO, F_SETFL, input_mode_);
  ::fcntl(STDOUT_FILENO, F_SETFL, output_mode_);
}

}  // namespace modulo::platform
