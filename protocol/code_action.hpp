// `textDocument/codeAction`, and the commands that its actions run.
#pragma once

#include <variant>

#include "protocol/basics.hpp"

namespace modulo::protocol {

// A diagnostic that the client shows, to be handed back as it came.
struct EchoedDiagnostic {
  Range range;
  JsonView json;
};
void from_json(const JsonView& json, EchoedDiagnostic& diagnostic);
void to_json(JsonWriter& json, const EchoedDiagnostic& diagnostic);

struct CodeActionParams {
  TextDocumentIdentifier text_document;
  Range range;
  std::vector<EchoedDiagnostic> diagnostics;
  std::optional<std::vector<std::string>> only;

  // Kinds form a hierarchy: asking for `refactor` admits `refactor.rewrite`.
  bool admits(std::string_view kind) const;
};
void from_json(const JsonView& json, CodeActionParams& params);

struct Command {
  std::string title;
  std::string command;
  std::string argument;  // as JSON
};
void to_json(JsonWriter& json, const Command& command);

struct CodeAction {
  std::string title;
  std::string kind;
  std::vector<EchoedDiagnostic> diagnostics;  // those that it resolves
  bool is_preferred = false;
  std::optional<WorkspaceEdit> edit;
  std::optional<Command> command;
};
void to_json(JsonWriter& json, const CodeAction& action);

using CodeActionOrCommand = std::variant<CodeAction, Command>;
void to_json(JsonWriter& json, const CodeActionOrCommand& action);

// The argument of a command that works on a selection.
struct VersionedRange {
  std::string uri;
  std::int64_t version = 0;
  Range range;
};
void from_json(const JsonView& json, VersionedRange& place);
void to_json(JsonWriter& json, const VersionedRange& place);

struct ExecuteCommandParams {
  std::string command;
  JsonView arguments;
};
void from_json(const JsonView& json, ExecuteCommandParams& params);

}  // namespace modulo::protocol
