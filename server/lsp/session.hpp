// One client's conversation with the server, over any transport: the life cycle, and the routing of each message.
// Used on the event loop's thread alone.
#pragma once

#include <cstdint>
#include <functional>
#include <stop_token>
#include <string>
#include <vector>

#include "server/lsp/client.hpp"
#include "server/lsp/long_commands.hpp"
#include "server/lsp/queries.hpp"
#include "server/lsp/router.hpp"
#include "server/lsp/workspace.hpp"
#include "server/runtime/runtime.hpp"

namespace modulo::server {

class Session final : public Receiver {
 public:
  // `on_shutdown` is called if the client takes its leave properly.
  Session(Runtime& runtime, const Router& router, Transport& transport, std::function<void()> on_shutdown);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() override;

  void receive(protocol::Frame frame) override;
  void hang_up() override;
  // Hangs up once that process is gone.
  void watch_process(std::int64_t id);

  Client& client() { return client_; }
  Workspace& workspace() { return workspace_; }
  LongCommands& long_commands() { return long_commands_; }
  const protocol::JsonView& initialization_options() const { return initialization_options_; }

 private:
  enum class Phase : std::uint8_t { kUninitialized, kServing, kShutDown, kEnded };

  void handle(const protocol::Request& request);
  void handle(const protocol::Notification& notification);
  void handle(const protocol::Response& response);
  void handle(const protocol::Malformed& malformed);

  void route(const protocol::Request& request);
  void route(const protocol::Notification& notification);
  std::string initialize(const protocol::InitializeParams& params);
  void start(const protocol::Request& request, Query query);

  // Gives the work in hand a moment to finish, drops the rest, and then calls `then`.
  void wind_down(std::function<void()> then);
  void await_quiet(int attempts_left);

  Runtime& runtime_;
  const Router& router_;
  Transport& transport_;
  std::function<void()> on_shutdown_;
  Client client_;
  Workspace workspace_;
  LongCommands long_commands_;
  Queries queries_;
  protocol::JsonView initialization_options_;
  Phase phase_ = Phase::kUninitialized;
  std::vector<std::function<void()>> when_quiet_;
  std::stop_source alive_;
};

}  // namespace modulo::server
