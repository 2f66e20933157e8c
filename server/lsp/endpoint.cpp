#include "server/lsp/endpoint.hpp"

#include <charconv>
#include <chrono>
#include <exception>
#include <new>
#include <utility>

#include "server/runtime/log.hpp"
#include "term/limits.hpp"

namespace modulo::server {
namespace {

constexpr std::size_t kMaxHeldBytes = std::size_t{256} << 20;
constexpr std::size_t kMaxDeferred = 1000;
constexpr std::size_t kAlwaysDeferred = 16;  // however large their documents
constexpr std::chrono::milliseconds kRoomInterval{500};
constexpr int kRoomChecks = 4;
constexpr std::size_t kMaxAwaited = 1000;

}  // namespace

std::string failure_message(const protocol::RequestId& id) {
  using protocol::ErrorCode;
  try {
    throw;
  } catch (const protocol::Error& error) {
    return protocol::error_message(id, error);
  } catch (const Cancelled& error) {
    return protocol::error_message(id, {ErrorCode::kRequestCancelled, error.what()});
  } catch (const LimitError& error) {
    return protocol::error_message(id, {ErrorCode::kRequestFailed, error.what()});
  } catch (const std::bad_alloc&) {
    return protocol::error_message(id,
                                   {ErrorCode::kRequestFailed, "there is not enough memory to answer this request"});
  } catch (const std::exception& error) {
    log(LogLevel::kError, "request " + id.json + " failed: " + error.what());
    return protocol::error_message(id, {ErrorCode::kInternalError, error.what()});
  }
}

Endpoint::~Endpoint() {
  awaiting_room_.request_stop();
  for (auto& [id, deferred] : deferred_) deferred.stop.request_stop();
}

void Endpoint::send_request(std::string_view method, std::string_view params, OnResult on_result) {
  ++last_request_;
  if (on_result) awaited_.emplace(last_request_, std::move(on_result));
  if (awaited_.size() > kMaxAwaited) awaited_.extract(awaited_.begin()).mapped()({});
  send(protocol::request_message({std::to_string(last_request_)}, method, params));
}

void Endpoint::take(const protocol::Response& response) {
  const std::string_view digits = response.id.json;
  std::int64_t id = 0;
  std::from_chars(digits.begin(), digits.end(), id);
  if (const auto awaited = awaited_.extract(id)) awaited.mapped()(response.result);
}

Endpoint::Ticket Endpoint::defer(const protocol::RequestId& id, std::size_t held_bytes) {
  if (is_full())
    throw protocol::Error(protocol::ErrorCode::kRequestFailed,
                          "too many requests are unanswered: cancel some, or wait");
  const auto [entry, is_new] = deferred_.emplace(id, Deferred{{}, held_bytes});
  if (!is_new) throw protocol::Error(protocol::ErrorCode::kInvalidRequest, "a request with this id is still running");
  held_bytes_ += entry->second.held_bytes;
  if (is_full()) {
    transport_.pause(true);
    awaiting_room_ = {};
    await_room(kRoomChecks);
  }
  return {id, entry->second.stop.get_token()};
}

void Endpoint::answer(const Ticket& ticket, std::string message) {
  if (!ticket.stop.stop_requested()) settle(ticket.id, std::move(message));
}

void Endpoint::cancel(const protocol::RequestId& id) {
  if (!deferred_.contains(id)) return;
  settle(id, protocol::error_message(id, {protocol::ErrorCode::kRequestCancelled, "the request was cancelled"}));
}

void Endpoint::cancel_all() {
  while (owes_answers()) cancel(deferred_.begin()->first);
}

void Endpoint::settle(protocol::RequestId id, std::string message) {
  const auto entry = deferred_.extract(id);
  entry.mapped().stop.request_stop();
  held_bytes_ -= entry.mapped().held_bytes;
  if (!is_full()) {
    awaiting_room_.request_stop();
    transport_.pause(false);
  }
  try {
    send(std::move(message));
  } catch (const std::bad_alloc&) {
    send(failure_message(id));
  }
}

bool Endpoint::is_full() const {
  return deferred_.size() >= (held_bytes_ > kMaxHeldBytes ? kAlwaysDeferred : kMaxDeferred);
}

void Endpoint::await_room(int checks_left) {
  if (checks_left == 0) return transport_.pause(false);
  loop_.after(kRoomInterval, awaiting_room_.get_token(),
              [this, checks_left] { await_room(is_backed_up() ? kRoomChecks : checks_left - 1); });
}

}  // namespace modulo::server
