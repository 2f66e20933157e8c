// Our end of a JSON-RPC conversation: the books on requests in both directions, so that each has exactly one answer.
// Used on the event loop's thread alone.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <stop_token>
#include <string>
#include <string_view>

#include "protocol/json_writer.hpp"
#include "protocol/rpc.hpp"
#include "server/runtime/event_loop.hpp"
#include "server/runtime/transport.hpp"

namespace modulo::server {

// Inside a `catch`, on any thread: the answer to the request that failed.
std::string failure_message(const protocol::RequestId& id);

class Endpoint {
 public:
  // Gets the result of our request, which is absent if the client refused.
  using OnResult = std::function<void(const protocol::JsonView&)>;

  // A request that will be answered later.
  struct Ticket {
    protocol::RequestId id;
    std::stop_token stop;
  };

  Endpoint(EventLoop& loop, Transport& transport) : loop_(loop), transport_(transport) {}
  Endpoint(const Endpoint&) = delete;
  Endpoint& operator=(const Endpoint&) = delete;
  ~Endpoint();

  template <class Params>
  void notify(std::string_view method, const Params& params) {
    send(protocol::notification_message(method, protocol::encode(params)));
  }
  template <class Params>
  void request(std::string_view method, const Params& params, OnResult on_result = {}) {
    send_request(method, protocol::encode(params), std::move(on_result));
  }
  void request_without_params(std::string_view method, OnResult on_result) {
    send_request(method, {}, std::move(on_result));
  }
  // Unlike any other of this conversation.
  std::string fresh_token() { return "modulo/" + std::to_string(++last_request_); }
  void take(const protocol::Response& response);

  // See Transport::send.
  void send(std::string message, std::string topic = {}) { transport_.send(std::move(message), std::move(topic)); }
  bool is_backed_up() const { return transport_.is_backed_up(); }

  // `held_bytes` is about what the request keeps alive. While too much is held, the client is not listened to.
  // If no answer makes room, it is heard again, so that it can cancel or leave, and this throws until there is room.
  Ticket defer(const protocol::RequestId& id, std::size_t held_bytes);
  // Does nothing if the request was cancelled, since it has its answer then.
  void answer(const Ticket& ticket, std::string message);
  void cancel(const protocol::RequestId& id);
  void cancel_all();
  bool owes_answers() const { return !deferred_.empty(); }

 private:
  struct Deferred {
    std::stop_source stop;
    std::size_t held_bytes = 0;
  };

  void send_request(std::string_view method, std::string_view params, OnResult on_result);
  void settle(protocol::RequestId id, std::string message);
  bool is_full() const;
  void await_room(int checks_left);

  EventLoop& loop_;
  Transport& transport_;
  std::map<protocol::RequestId, Deferred> deferred_;
  std::size_t held_bytes_ = 0;
  std::stop_source awaiting_room_;
  std::map<std::int64_t, OnResult> awaited_;
  std::int64_t last_request_ = 0;
};

}  // namespace modulo::server
