#include "server/lsp/session.hpp"

#include <chrono>
#include <utility>
#include <variant>

#include "server/runtime/log.hpp"
#include "server/version.hpp"

namespace modulo::server {
namespace {

using protocol::ErrorCode;

constexpr std::chrono::milliseconds kProcessInterval{500};
constexpr std::chrono::milliseconds kQuietInterval{5};
constexpr int kQuietAttempts = 100;

}  // namespace

Session::Session(Runtime& runtime, const Router& router, Transport& transport, std::function<void()> on_shutdown)
    : runtime_(runtime),
      router_(router),
      transport_(transport),
      on_shutdown_(std::move(on_shutdown)),
      client_{Endpoint(runtime.loop, transport), {}},
      workspace_(runtime, client_),
      long_commands_(runtime, client_, workspace_),
      queries_(runtime, client_) {}

Session::~Session() {
  alive_.request_stop();
}

void Session::receive(protocol::Frame frame) {
  if (phase_ == Phase::kEnded) return;
  if (const auto* broken = std::get_if<protocol::BrokenFrame>(&frame)) {
    handle(protocol::Malformed{{}, {ErrorCode::kParseError, broken->reason}});
  } else {
    std::visit([this](const auto& message) { handle(message); },
               protocol::parse_message(std::get<std::string>(std::move(frame))));
  }
}

void Session::hang_up() {
  if (std::exchange(phase_, Phase::kEnded) != Phase::kEnded) wind_down([this] { transport_.close(); });
}

void Session::watch_process(std::int64_t id) {
  runtime_.loop.after(kProcessInterval, alive_.get_token(), [this, id] {
    if (platform::process_is_alive(id)) return watch_process(id);
    log(LogLevel::kWarning, "the editor's process, " + std::to_string(id) + ", is gone");
    hang_up();
  });
}

void Session::handle(const protocol::Request& request) {
  log(LogLevel::kDebug, "request " + request.id.json + ": " + request.method);
  try {
    route(request);
  } catch (const std::exception&) {
    client_.endpoint.send(failure_message(request.id));
  }
}

void Session::handle(const protocol::Notification& notification) {
  log(LogLevel::kDebug, "notification: " + notification.method);
  try {
    route(notification);
  } catch (const std::exception& error) {
    log(LogLevel::kWarning, "ignored " + notification.method + ": " + error.what());
  }
}

void Session::handle(const protocol::Response& response) {
  if (phase_ == Phase::kServing) client_.endpoint.take(response);
}

void Session::handle(const protocol::Malformed& malformed) {
  log(LogLevel::kWarning, malformed.error.what());
  client_.endpoint.send(protocol::error_message(malformed.id, malformed.error));
}

void Session::route(const protocol::Request& request) {
  const auto reply = [this, id = request.id](std::string_view result) {
    client_.endpoint.send(protocol::result_message(id, result));
  };
  if (phase_ == Phase::kShutDown) throw protocol::Error(ErrorCode::kInvalidRequest, "the server has been shut down");
  if (request.method == "initialize") {
    if (phase_ == Phase::kServing) throw protocol::Error(ErrorCode::kInvalidRequest, "initialize was sent already");
    reply(initialize(request.params.as<protocol::InitializeParams>()));
  } else if (phase_ == Phase::kUninitialized) {
    throw protocol::Error(ErrorCode::kServerNotInitialized, "initialize must be the first request");
  } else if (request.method == "shutdown") {
    phase_ = Phase::kShutDown;
    on_shutdown_();
    wind_down([reply] { reply("null"); });
  } else if (const auto query = router_.queries.find(request.method); query != router_.queries.end()) {
    start(request, query->second(request.params));
  } else if (const auto wide = router_.project_queries.find(request.method); wide != router_.project_queries.end()) {
    start(request, wide->second(request.params, workspace_.project()));
  } else if (const auto handler = router_.requests.find(request.method); handler != router_.requests.end()) {
    handler->second(*this, request);
  } else {
    throw protocol::Error(ErrorCode::kMethodNotFound, "there is no request " + request.method);
  }
}

void Session::route(const protocol::Notification& notification) {
  if (notification.method == "exit") {
    hang_up();
  } else if (notification.method == "$/cancelRequest") {
    client_.endpoint.cancel(notification.params["id"].as<protocol::RequestId>());
    queries_.forget_cancelled();
  } else if (phase_ == Phase::kServing) {
    const auto [first, last] = router_.notifications.equal_range(notification.method);
    for (auto handler = first; handler != last; ++handler) handler->second(*this, notification.params);
  }
}

std::string Session::initialize(const protocol::InitializeParams& params) {
  phase_ = Phase::kServing;
  workspace_.change_folders(params.folders, {});
  client_.capabilities = params.capabilities;
  initialization_options_ = params.initialization_options;
  if (transport_.shares_process_ids() && params.process_id > 0) watch_process(params.process_id.value_or(0));

  protocol::JsonWriter json;
  json.object([&] {
    json.key("capabilities").object([&] {
      json.field("positionEncoding", params.capabilities.position_encoding);
      for (const Router::Announce announce : router_.announcements) announce(json, params.capabilities);
    });
    json.key("serverInfo").object([&] {
      json.field("name", "modulo");
      json.field("version", kVersion);
    });
  });
  return json.take();
}

void Session::start(const protocol::Request& request, Query query) {
  std::shared_ptr<const Revision> revision = workspace_.revision(query.uri);
  queries_.add(request, std::move(query), std::move(revision));
}

void Session::wind_down(std::function<void()> then) {
  when_quiet_.push_back(std::move(then));
  if (when_quiet_.size() == 1) await_quiet(kQuietAttempts);
}

void Session::await_quiet(int attempts_left) {
  if (attempts_left > 0 && (client_.endpoint.owes_answers() || workspace_.is_checking())) {
    runtime_.loop.after(kQuietInterval, alive_.get_token(), [this, attempts_left] { await_quiet(attempts_left - 1); });
    return;
  }
  client_.endpoint.cancel_all();
  workspace_.clear();
  for (const std::function<void()>& then : std::exchange(when_quiet_, {})) then();
}

}  // namespace modulo::server
