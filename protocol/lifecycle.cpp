#include "protocol/lifecycle.hpp"

#include <algorithm>
#include <array>
#include <span>

#include "protocol/uri.hpp"

namespace modulo::protocol {
namespace {

// In the order of their enumerations.
constexpr std::array<std::string_view, 3> kEncodingNames = {"utf-8", "utf-16", "utf-32"};
constexpr std::array<std::string_view, 2> kMarkupNames = {"plaintext", "markdown"};

// The index in `known` of the first string of `list` that is there.
std::optional<std::size_t> first_known(const JsonView& list, std::span<const std::string_view> known) {
  if (!list.is_array()) return std::nullopt;
  for (const JsonView& entry : list.elements()) {
    if (!entry.is_string()) continue;
    const auto found = std::find(known.begin(), known.end(), entry.string());
    if (found != known.end()) return found - known.begin();
  }
  return std::nullopt;
}

}  // namespace

void from_json(const JsonView& json, ClientCapabilities& capabilities) {
  const JsonView document = json["textDocument"];
  if (const auto index = first_known(json["general"]["positionEncodings"], kEncodingNames)) {
    capabilities.position_encoding = static_cast<PositionEncoding>(*index);
  }
  if (const auto index = first_known(document["hover"]["contentFormat"], kMarkupNames)) {
    capabilities.hover_format = static_cast<MarkupKind>(*index);
  }
  capabilities.related_information = document["publishDiagnostics"]["relatedInformation"].is_true();
  capabilities.definition_links = document["definition"]["linkSupport"].is_true();
  capabilities.prepare_rename = document["rename"]["prepareSupport"].is_true();
  capabilities.symbol_trees = document["documentSymbol"]["hierarchicalDocumentSymbolSupport"].is_true();

  const JsonView action = document["codeAction"];
  capabilities.code_action_literals = action["codeActionLiteralSupport"].is_object();
  capabilities.code_action_is_preferred = action["isPreferredSupport"].is_true();

  const JsonView workspace = json["workspace"];
  capabilities.apply_edit = workspace["applyEdit"].is_true();
  if (workspace["workspaceEdit"]["documentChanges"].is_true()) {
    capabilities.edit_form = WorkspaceEdit::Form::kDocumentChanges;
  }
  capabilities.configuration = workspace["configuration"].is_true();
  capabilities.configuration_registration = workspace["didChangeConfiguration"]["dynamicRegistration"].is_true();
  capabilities.watched_files_registration = workspace["didChangeWatchedFiles"]["dynamicRegistration"].is_true();
  capabilities.semantic_tokens_refresh = workspace["semanticTokens"]["refreshSupport"].is_true();
  capabilities.inlay_hint_refresh = workspace["inlayHint"]["refreshSupport"].is_true();
  capabilities.work_done_progress = json["window"]["workDoneProgress"].is_true();
  capabilities.text_document = document;
  capabilities.experimental = json["experimental"];
}

void from_json(const JsonView& json, InitializeParams& params) {
  json.read("processId", params.process_id);
  from_json(json.optional_object("capabilities"), params.capabilities);
  json.read("initializationOptions", params.initialization_options);
  if (const JsonView folders = json["workspaceFolders"]; folders.is_array()) {
    for (const JsonView& folder : folders.elements()) params.folders.push_back(folder["uri"].string());
  }
  if (!params.folders.empty()) return;
  if (const JsonView uri = json["rootUri"]; uri.is_string()) {
    params.folders.push_back(uri.string());
  } else if (const JsonView path = json["rootPath"]; path.is_string() && path.string().starts_with('/')) {
    params.folders.push_back(uri_of_path(path.string()));
  }
}

void to_json(JsonWriter& json, PositionEncoding encoding) {
  json.string(kEncodingNames.at(static_cast<std::size_t>(encoding)));
}

}  // namespace modulo::protocol
