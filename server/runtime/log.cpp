#include "server/runtime/log.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/basic_file_sink.h>
#include <spdlog/sinks/stdout_sinks.h>

#include <array>
#include <memory>
#include <mutex>

#include "platform/process.hpp"
#include "server/cli/terminal_text.hpp"

namespace modulo::server {
namespace {

constexpr std::size_t kLongestLogMessage = 500;

struct Log {
  std::mutex mutex;
  std::unique_ptr<spdlog::logger> logger;
  bool to_standard_error = true;
};

Log& the_log() {
  static Log instance;
  return instance;
}

spdlog::level::level_enum spdlog_level(LogLevel level) {
  constexpr std::array kLevels = {spdlog::level::debug, spdlog::level::info, spdlog::level::warn, spdlog::level::err};
  return kLevels.at(static_cast<std::size_t>(level));
}

}  // namespace

void start_log(LogLevel lowest, const std::string& path) {
  spdlog::sink_ptr sink = std::make_shared<spdlog::sinks::stderr_sink_st>();
  if (!path.empty()) sink = std::make_shared<spdlog::sinks::basic_file_sink_st>(path);
  Log& state = the_log();
  const std::scoped_lock lock(state.mutex);
  state.to_standard_error = path.empty();
  state.logger = std::make_unique<spdlog::logger>("modulo", std::move(sink));
  state.logger->set_level(spdlog_level(lowest));
  state.logger->flush_on(spdlog::level::debug);
}

void log(LogLevel level, std::string_view message) {
  Log& state = the_log();
  const std::scoped_lock lock(state.mutex);
  if (!state.logger || !state.logger->should_log(spdlog_level(level))) return;
  // Some clients never read standard error. Losing a line is better than waiting for them.
  if (state.to_standard_error && !platform::has_room(stderr)) return;
  const std::string line = harmless_line(message.substr(0, kLongestLogMessage));
  state.logger->log(spdlog_level(level), spdlog::string_view_t(line));
}

}  // namespace modulo::server
