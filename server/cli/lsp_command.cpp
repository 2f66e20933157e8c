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
bool serve_one_client(Runtime& runtime, const Router& router, const LspOptions& options, int input, int output) {
  bool was_shut_down = false;
  const auto accept = [&](Transport& transport) {
    auto session = std::make_shared<Session>(runtime, router, transport, [&] { was_shut_down = true; });
    if (options.client_process) session->watch_process(*options.client_process);
    return session;
  };
  runtime.loop.connect(input, output, accept, [&] { runtime.loop.stop(); });
  runtime.loop.run();
  return was_shut_down;
}

bool serve_standard_streams(Runtime& runtime, const Router& router, const LspOptions& options) {
  const platform::BorrowedStandardStreams streams;
  return serve_one_client(runtime, router, options, streams.input(), streams.output());
}

platform::Descriptor connection_to_editor(const LspOptions& options) {
  const std::string address = options.pipe.value_or("127.0.0.1:" + std::to_string(options.port.value_or(0)));
  try {
    return platform::connect_to(platform::parse_listen_address(options.pipe ? "unix://" + address : address));
  } catch (const std::exception& error) {
    throw std::runtime_error("cannot connect to the editor at `" + address + "`: " + error.what());
  }
}

bool serve_editors_socket(Runtime& runtime, const Router& router, const LspOptions& options) {
  platform::Descriptor input = connection_to_editor(options);
  platform::Descriptor output = input.duplicate();
  return serve_one_client(runtime, router, options, input.release(), output.release());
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
  const auto serve = options.pipe || options.port ? serve_editors_socket : serve_standard_streams;
  exit_now(serve(runtime, router, options) ? ExitStatus::kSuccess : ExitStatus::kFaultsFound);
}

}  // namespace modulo::server
