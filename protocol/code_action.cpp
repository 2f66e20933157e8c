#include "protocol/code_action.hpp"

#include <algorithm>

namespace modulo::protocol {

void from_json(const JsonView& json, EchoedDiagnostic& diagnostic) {
  json.read("range", diagnostic.range);
  diagnostic.json = json;
}

void to_json(JsonWriter& json, const EchoedDiagnostic& diagnostic) {
  json.raw(diagnostic.json.dump());
}

bool CodeActionParams::admits(std::string_view kind) const {
  if (!only || only->empty()) return true;
  return std::any_of(only->begin(), only->end(), [&](const std::string& asked) {
    return asked.empty() || kind == asked || kind.starts_with(asked + ".");
  });
}

void from_json(const JsonView& json, CodeActionParams& params) {
  json.read("textDocument", params.text_document);
  json.read("range", params.range);
  const JsonView context = json.optional_object("context");
  if (!context["diagnostics"].is_null()) context.read("diagnostics", params.diagnostics);
  from_json(context["only"], params.only);
}

void to_json(JsonWriter& json, const CodeAction& action) {
  json.object([&] {
    json.field("title", action.title);
    json.field("kind", action.kind);
    if (!action.diagnostics.empty()) json.field("diagnostics", action.diagnostics);
    if (action.is_preferred) json.field("isPreferred", true);
    json.field("edit", action.edit);
    json.field("command", action.command);
  });
}

void to_json(JsonWriter& json, const Command& command) {
  json.object([&] {
    json.field("title", command.title);
    json.field("command", command.command);
    json.key("arguments").array([&] { json.raw(command.argument); });
  });
}

void to_json(JsonWriter& json, const CodeActionOrCommand& action) {
  std::visit([&](const auto& alternative) { to_json(json, alternative); }, action);
}

void from_json(const JsonView& json, VersionedRange& place) {
  json.read("uri", place.uri);
  json.read("version", place.version);
  json.read("range", place.range);
}

void to_json(JsonWriter& json, const VersionedRange& place) {
  json.object([&] {
    json.field("uri", place.uri);
    json.field("version", place.version);
    json.field("range", place.range);
  });
}

void from_json(const JsonView& json, ExecuteCommandParams& params) {
  json.read("command", params.command);
  json.read("arguments", params.arguments);
}

}  // namespace modulo::protocol
