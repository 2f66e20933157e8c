// What a server asks of its client.
#pragma once

#include "protocol/basics.hpp"

namespace modulo::protocol {

// `client/registerCapability`, for one method.
struct RegistrationParams {
  std::string method;
  std::string options;  // as JSON
};
void to_json(JsonWriter& json, const RegistrationParams& params);

// `workspace/configuration`, for one section.
struct ConfigurationParams {
  std::string section;
};
void to_json(JsonWriter& json, const ConfigurationParams& params);

// `workspace/applyEdit`.
struct ApplyWorkspaceEditParams {
  WorkspaceEdit edit;
};
void to_json(JsonWriter& json, const ApplyWorkspaceEditParams& params);

// `window/workDoneProgress/create`, and the client's `window/workDoneProgress/cancel`.
struct ProgressToken {
  std::string token;
};
void from_json(const JsonView& json, ProgressToken& params);
void to_json(JsonWriter& json, const ProgressToken& params);

// `$/progress`.
struct ProgressParams {
  std::string token;
  std::string kind;  // begin, report or end
  std::optional<std::string> title;
  std::optional<std::size_t> percentage;
  bool cancellable = false;
};
void to_json(JsonWriter& json, const ProgressParams& params);

}  // namespace modulo::protocol
