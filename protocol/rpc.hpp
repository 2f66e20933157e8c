// JSON-RPC 2.0 messages. Results and parameters on their way out are JSON text already (see `encode`).
#pragma once

#include <compare>
#include <cstddef>
#include <string>
#include <string_view>
#include <variant>

#include "protocol/error.hpp"
#include "protocol/json_reader.hpp"

namespace modulo::protocol {

// A number or a string, kept as its JSON text, so that it goes back as it came and 1 differs from "1".
struct RequestId {
  std::string json = "null";
  auto operator<=>(const RequestId&) const = default;
};
void from_json(const JsonView& json, RequestId& id);

struct Request {
  RequestId id;
  std::string method;
  JsonView params;
  std::size_t bytes = 0;  // of the whole message
};

struct Notification {
  std::string method;
  JsonView params;
};

struct Response {
  RequestId id;
  JsonView result;
  JsonView error;
};

// What is none of the above. It is answered with its error.
struct Malformed {
  RequestId id;
  Error error;
};

using Message = std::variant<Request, Notification, Response, Malformed>;

Message parse_message(std::string body);

// Empty `params` are left out.
std::string request_message(const RequestId& id, std::string_view method, std::string_view params);
std::string notification_message(std::string_view method, std::string_view params);
std::string result_message(const RequestId& id, std::string_view result);
std::string error_message(const RequestId& id, const Error& error);

}  // namespace modulo::protocol
