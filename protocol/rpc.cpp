#include "protocol/rpc.hpp"

#include <new>
#include <utility>

#include "protocol/json_writer.hpp"

namespace modulo::protocol {
namespace {

template <class Members>
std::string envelope(const Members& members) {
  JsonWriter json;
  json.object([&] {
    json.field("jsonrpc", "2.0");
    members(json);
  });
  return json.take();
}

bool is_request_id(const JsonView& json) {
  return json.is_integer() || json.is_string();
}

Message classify(const JsonView& message, std::size_t bytes) {
  const JsonView given_id = message["id"];
  const RequestId id = is_request_id(given_id) ? given_id.as<RequestId>() : RequestId{};
  const auto malformed = [&](const char* reason) { return Malformed{id, Error(ErrorCode::kInvalidRequest, reason)}; };
  if (!message.is_object()) return malformed("a message must be one JSON object");

  const JsonView method = message["method"];
  // Never answered, however faulty: two peers could otherwise trade errors for ever.
  if (!method.exists() && (message["result"].exists() || message["error"].exists())) {
    return Response{id, message["result"], message["error"]};
  }
  if (message["jsonrpc"].dump() != R"("2.0")") return malformed(R"(jsonrpc must be "2.0")");
  if (!method.is_string()) return malformed("method must be a string");
  if (!given_id.exists()) return Notification{method.string(), message["params"]};
  if (!is_request_id(given_id)) return malformed("id must be an integer or a string");
  return Request{id, method.string(), message["params"], bytes};
}

}  // namespace

void from_json(const JsonView& json, RequestId& id) {
  if (!is_request_id(json)) json.reject("an integer or a string");
  id.json = json.dump();
}

Message parse_message(std::string body) {
  const std::size_t bytes = body.size();
  try {
    return classify(JsonView::parse(std::move(body)), bytes);
  } catch (const Error& error) {
    return Malformed{{}, error};
  } catch (const std::bad_alloc&) {
    return Malformed{{}, Error(ErrorCode::kInternalError, "there is not enough memory to read this message")};
  }
}

std::string request_message(const RequestId& id, std::string_view method, std::string_view params) {
  return envelope([&](JsonWriter& json) {
    json.key("id").raw(id.json);
    json.field("method", method);
    if (!params.empty()) json.key("params").raw(params);
  });
}

std::string notification_message(std::string_view method, std::string_view params) {
  return envelope([&](JsonWriter& json) {
    json.field("method", method);
    json.key("params").raw(params);
  });
}

std::string result_message(const RequestId& id, std::string_view result) {
  return envelope([&](JsonWriter& json) {
    json.key("id").raw(id.json);
    json.key("result").raw(result);
  });
}

std::string error_message(const RequestId& id, const Error& error) {
  return envelope([&](JsonWriter& json) {
    json.key("id").raw(id.json);
    json.key("error").object([&] {
      json.field("code", static_cast<int>(error.code()));
      json.field("message", error.what());
    });
  });
}

}  // namespace modulo::protocol
