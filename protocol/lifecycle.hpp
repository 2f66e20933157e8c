// What client and server tell each other in `initialize`.
#pragma once

#include "protocol/basics.hpp"

namespace modulo::protocol {

// Flattened. A capability that is missing or ill formed counts as not supported.
struct ClientCapabilities {
  PositionEncoding position_encoding = PositionEncoding::kUtf16;  // the first that the client lists and we know
  MarkupKind hover_format = MarkupKind::kPlainText;               // likewise
  bool related_information = false;
  bool code_action_literals = false;
  bool code_action_is_preferred = false;
  bool definition_links = false;
  bool prepare_rename = false;
  bool symbol_trees = false;
  bool apply_edit = false;
  WorkspaceEdit::Form edit_form = WorkspaceEdit::Form::kChanges;
  bool configuration = false;
  bool configuration_registration = false;
  bool watched_files_registration = false;
  bool work_done_progress = false;
  bool semantic_tokens_refresh = false;
  bool inlay_hint_refresh = false;
  JsonView text_document;  // for features that read their own part
  JsonView experimental;
};
void from_json(const JsonView& json, ClientCapabilities& capabilities);

struct InitializeParams {
  std::optional<std::int64_t> process_id;
  ClientCapabilities capabilities;
  JsonView initialization_options;
  std::vector<std::string> folders;  // the URIs of `workspaceFolders`, or else `rootUri` or `rootPath`
};
void from_json(const JsonView& json, InitializeParams& params);

void to_json(JsonWriter& json, PositionEncoding encoding);

}  // namespace modulo::protocol
