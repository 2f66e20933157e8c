#include <chrono>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <stdexcept>
#include <string>

#include "platform/listener.hpp"
#include "platform/memory.hpp"
#include "platform/process.hpp"
#include "server/cli/command_line.hpp"
#include "server/cli/terminal_text.hpp"
#include "server/features/features.hpp"
#include "server/lsp/session.hpp"

namespace modulo::server {
namespace {

constexpr std::chrono::milliseconds kOwnerInterval{500};

// Says whether the client shut the server down before it left.
bool serve_standard_streams(Runtime& runtime, const Router& router, const LspOptions& options) {
  const platform::BorrowedStandardStreams streams;
  bool was_shut_down = false;
  const auto accept = [&](Transport& transport) {
    auto session = std::make_shared<Session>(runtime, router, transport, [&] { was_shut_down = true; });
    if (options.client_process) session->watch_process(*options.client_process);
    return session;
  };
  runtime.loop.connect(streams.input(), streams.output(), accept, [&] { runtime.loop.stop(); });
  runtime.loop.run();
  return was_shut_down;
}

platform::Listener listener_at(const std::string& address) {
  try {
    return platform::Listener(platform::parse_listen_address(address));
  } catch (const std::exception& error) {
    throw std::runtime_error("cannot listen on `" + address + "`: " + error.what());
  }
}

void stop_with_process(EventLoop& loop, std::int64_t id) {
  if (!platform::process_is_alive(id)) {
    log(LogLevel::kWarning, "process " + std::to_string(id) + " is gone");
    return loop.stop();
  }
  loop.after(kOwnerInterval, {}, [&loop, id] { stop_with_process(loop, id); });
}

void serve_as_daemon(Runtime& runtime, const Router& router, const std::string& address, const LspOptions& options) {
  const platform::Listener listener = listener_at(address);
  runtime.loop.listen(
      listener, [&](Transport& transport) { return std::make_shared<Session>(runtime, router, transport, [] {}); });
  // Whoever started the daemon can wait for this line, and read the port from it.
  const std::string ready = "listening on " + harmless_line(platform::address_text(listener.address())) + "\n";
  static_cast<void>(std::fputs(ready.c_str(), stdout));
  static_cast<void>(std::fflush(stdout));
  if (options.client_process) stop_with_process(runtime.loop, *options.client_process);
  runtime.loop.run();
}

}  // namespace

void run_lsp(const LspOptions& options) {
  start_log(options.log_level, options.log_file);
  platform::ignore_broken_pipes();
  platform::share_heaps_among_threads();
  const Router router = all_features();
  Runtime runtime;
  if (options.listen) {
    serve_as_daemon(runtime, router, *options.listen, options);
    exit_now(ExitStatus::kSuccess);
  }
  exit_now(serve_standard_streams(runtime, router, options) ? ExitStatus::kSuccess : ExitStatus::kFaultsFound);
}

}  // namespace modulo::server
