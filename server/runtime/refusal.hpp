#pragma once

#include <string>
#include <utility>
#include <variant>

#include "protocol/rpc.hpp"
#include "server/runtime/transport.hpp"

namespace modulo::server {

// Stands in for the session of a client that cannot be served: it fails `initialize` with the reason, and hangs up.
class Refusal final : public Receiver {
 public:
  Refusal(Transport& transport, std::string reason) : transport_(transport), reason_(std::move(reason)) {}

  void receive(protocol::Frame frame) override {
    if (auto* body = std::get_if<std::string>(&frame)) {
      const protocol::Message message = protocol::parse_message(std::move(*body));
      if (const auto* request = std::get_if<protocol::Request>(&message)) {
        transport_.send(protocol::error_message(request->id, {protocol::ErrorCode::kRequestFailed, reason_}), {});
      }
    }
    transport_.close();
  }

  void hang_up() override { transport_.close(); }

 private:
  Transport& transport_;
  std::string reason_;
};

}  // namespace modulo::server
