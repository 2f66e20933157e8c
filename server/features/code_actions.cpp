// Edits are always sent whole. A client that knows only commands gets one that has the server apply the edit.
#include "ide/actions.hpp"
#include "protocol/client_requests.hpp"
#include "protocol/code_action.hpp"
#include "server/features/features.hpp"
#include "server/lsp/session.hpp"

namespace modulo::server {
namespace {

constexpr const char* kQuickFixKind = "quickfix";
constexpr const char* kRewriteKind = "refactor.rewrite";
constexpr const char* kApplyEditCommand = "modulo.applyEdit";

protocol::TextDocumentEdit document_edit(const DocumentView& view, const ide::Action& action) {
  protocol::TextDocumentEdit edit{view.revision.document().uri, view.revision.document().version};
  for (const ide::Edit& part : action.edits) edit.edits.push_back({view.positions.range(part.span), part.text});
  return edit;
}

protocol::CodeAction action_literal(const DocumentView& view, const protocol::CodeActionParams& params,
                                    const ide::Action& action) {
  protocol::CodeAction literal{.title = action.title,
                               .kind = action.kind == ide::Action::Kind::quick_fix ? kQuickFixKind : kRewriteKind,
                               .is_preferred = action.is_preferred && view.capabilities.code_action_is_preferred,
                               .edit = {view.capabilities.edit_form, {document_edit(view, action)}}};
  for (const protocol::EchoedDiagnostic& diagnostic : params.diagnostics) {
    if (action.fixes == view.positions.span(diagnostic.range)) literal.diagnostics.push_back(diagnostic);
  }
  return literal;
}

std::vector<protocol::CodeActionOrCommand> list_actions(const DocumentView& view,
                                                        const protocol::CodeActionParams& params) {
  const ide::ActionKinds kinds{.quick_fix = params.admits(kQuickFixKind), .rewrite = params.admits(kRewriteKind)};
  std::vector<protocol::CodeActionOrCommand> actions;
  for (const ide::Action& action :
       ide::code_actions(view.snapshot, view.positions.span(params.range), kinds, view.stop)) {
    if (view.capabilities.code_action_literals) {
      actions.emplace_back(action_literal(view, params, action));
    } else {
      actions.emplace_back(protocol::Command{action.title, kApplyEditCommand, encode(document_edit(view, action))});
    }
  }
  return actions;
}

std::nullptr_t execute_command(Session& session, const protocol::ExecuteCommandParams& params) {
  using protocol::ErrorCode;
  if (params.command != kApplyEditCommand) {
    throw protocol::Error(ErrorCode::kInvalidParams, "there is no command " + params.command);
  }
  const auto documents = params.arguments.as<std::vector<protocol::TextDocumentEdit>>();
  for (const protocol::TextDocumentEdit& document : documents) {
    const auto revision = session.workspace().revision(document.uri);
    if (!revision || revision->document().version != document.version) {
      throw protocol::Error(ErrorCode::kContentModified, "the document has changed since this action was offered");
    }
  }
  Client& client = session.client();
  if (!client.capabilities.apply_edit)
    throw protocol::Error(ErrorCode::kRequestFailed, "this client cannot apply edits");
  client.endpoint.request("workspace/applyEdit",
                          protocol::ApplyWorkspaceEditParams{{client.capabilities.edit_form, documents}});
  return nullptr;
}

void announce_code_actions(protocol::JsonWriter& json, const protocol::ClientCapabilities& capabilities) {
  using Names = std::vector<std::string_view>;
  if (capabilities.code_action_literals) {
    json.key("codeActionProvider").object([&] { json.field("codeActionKinds", Names{kQuickFixKind, kRewriteKind}); });
  } else {
    json.field("codeActionProvider", true);
    json.key("executeCommandProvider").object([&] { json.field("commands", Names{kApplyEditCommand}); });
  }
}

}  // namespace

void add_code_actions(Router& router) {
  router.announce(announce_code_actions);
  router.on_query("textDocument/codeAction", list_actions);
  router.on_request("workspace/executeCommand", execute_command);
}

}  // namespace modulo::server
