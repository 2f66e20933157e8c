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

}  // namespace modulo::protocol
