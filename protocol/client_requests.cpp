#include "protocol/client_requests.hpp"

namespace modulo::protocol {

void to_json(JsonWriter& json, const RegistrationParams& params) {
  const auto registration = [&] {
    json.field("id", params.method);
    json.field("method", params.method);
    json.key("registerOptions").raw(params.options);
  };
  json.object([&] { json.key("registrations").array([&] { json.object(registration); }); });
}

void to_json(JsonWriter& json, const ConfigurationParams& params) {
  const auto item = [&] { json.field("section", params.section); };
  json.object([&] { json.key("items").array([&] { json.object(item); }); });
}

void to_json(JsonWriter& json, const ApplyWorkspaceEditParams& params) {
  json.object([&] { json.field("edit", params.edit); });
}

void from_json(const JsonView& json, ProgressToken& params) {
  json.read("token", params.token);
}

void to_json(JsonWriter& json, const ProgressToken& params) {
  json.object([&] { json.field("token", params.token); });
}

void to_json(JsonWriter& json, const ProgressParams& params) {
  json.object([&] {
    json.field("token", params.token);
    json.key("value").object([&] {
      json.field("kind", params.kind);
      json.field("title", params.title);
      json.field("percentage", params.percentage);
      if (params.cancellable) json.field("cancellable", true);
    });
  });
}

}  // namespace modulo::protocol
