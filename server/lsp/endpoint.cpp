#include "server/lsp/endpoint.hpp"

#include <charconv>
#include <utility>

namespace modulo::server {
namespace {

constexpr std::size_t kMaxHeldBytes = std::size_t{256} << 20;
constexpr std::size_t kBytesPerRequest = kMaxHeldBytes / 1000;
constexpr std::size_t kMaxAwaited = 1000;

}  // namespace

Endpoint::~Endpoint() {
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
  const auto [entry, is_new] = deferred_.emplace(id, Deferred{{}, held_bytes + kBytesPerRequest});
  if (!is_new) throw protocol::Error(protocol::ErrorCode::kInvalidRequest, "a request with this id is still running");
  held_bytes_ += entry->second.held_bytes;
  transport_.pause(held_bytes_ > kMaxHeldBytes);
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
  send(std::move(message));
  transport_.pause(held_bytes_ > kMaxHeldBytes);
}

}  // namespace modulo::server
