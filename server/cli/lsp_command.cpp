#include "platform/process.hpp"
#include "server/cli/command_line.hpp"
#include "server/features/features.hpp"
#include "server/lsp/session.hpp"

namespace modulo::server {
namespace {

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

}  // namespace

void run_lsp(const LspOptions& options) {
  start_log(options.log_level, options.log_file);
  platform::ignore_broken_pipes();
  const Router router = all_features();
  Runtime runtime;
  exit_now(serve_standard_streams(runtime, router, options) ? ExitStatus::kSuccess : ExitStatus::kFaultsFound);
}

}  // namespace modulo::server
