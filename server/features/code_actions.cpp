// Edits are always sent whole. A client that knows only commands gets one that has the server apply the edit.
// "Find a proof" is a command for every client, since its edit is known only after the search.
#include "ide/actions/actions.hpp"
#include "ide/actions/find_proof.hpp"
#include "protocol/client_requests.hpp"
#include "protocol/code_action.hpp"
#include "server/features/features.hpp"
#include "server/lsp/session.hpp"

namespace modulo::server {
namespace {

constexpr const char* kQuickFixKind = "quickfix";
constexpr const char* kRewriteKind = "refactor.rewrite";
constexpr const char* kApplyEditCommand = "modulo.applyEdit";
constexpr const char* kFindProofCommand = "modulo.findProof";

bool can_carry_out_actions(const protocol::ClientCapabilities& capabilities) {
  return capabilities.code_action_literals || capabilities.apply_edit;
}

protocol::TextDocumentEdit document_edit(const DocumentView& view, const std::vector<ide::Edit>& edits) {
  protocol::TextDocumentEdit edit{view.revision.document().uri, view.revision.document().version};
  for (const ide::Edit& part : edits) edit.edits.push_back({view.positions.range(part.span), part.text});
  return edit;
}

protocol::Command action_command(const DocumentView& view, const protocol::CodeActionParams& params,
                                 const ide::Action& action) {
  if (!action.searches) return {action.title, kApplyEditCommand, encode(document_edit(view, action.edits))};
  const OpenDocument& document = view.revision.document();
  return {action.title, kFindProofCommand,
          encode(protocol::VersionedRange{document.uri, document.version,
                                          view.positions.range(view.positions.span(params.range))})};
}

protocol::CodeAction action_literal(const DocumentView& view, const protocol::CodeActionParams& params,
                                    const ide::Action& action) {
  protocol::CodeAction literal{.title = action.title,
                               .kind = action.kind == ide::Action::Kind::quick_fix ? kQuickFixKind : kRewriteKind,
                               .is_preferred = action.is_preferred && view.capabilities.code_action_is_preferred};
  if (action.searches) {
    literal.command = action_command(view, params, action);
  } else {
    literal.edit = {view.capabilities.edit_form, {document_edit(view, action.edits)}};
  }
  for (const protocol::EchoedDiagnostic& diagnostic : params.diagnostics) {
    if (action.fixes == view.positions.span(diagnostic.range)) literal.diagnostics.push_back(diagnostic);
  }
  return literal;
}

std::vector<protocol::CodeActionOrCommand> list_actions(const DocumentView& view,
                                                        const protocol::CodeActionParams& params) {
  if (!can_carry_out_actions(view.capabilities)) return {};
  const ide::ActionKinds kinds{.quick_fix = params.admits(kQuickFixKind),
                               .rewrite = params.admits(kRewriteKind),
                               .search = view.capabilities.apply_edit};
  std::vector<protocol::CodeActionOrCommand> actions;
  for (const ide::Action& action :
       ide::code_actions(view.snapshot, view.positions.span(params.range), kinds, view.stop)) {
    if (view.capabilities.code_action_literals) {
      actions.emplace_back(action_literal(view, params, action));
    } else {
      actions.emplace_back(action_command(view, params, action));
    }
  }
  return actions;
}

std::shared_ptr<const Revision> unchanged_revision(Session& session, const std::string& uri,
                                                   std::optional<std::int64_t> version) {
  auto revision = session.workspace().revision(uri);
  if (!revision || revision->document().version != version) {
    throw protocol::Error(protocol::ErrorCode::kContentModified,
                          "the document has changed since this action was offered");
  }
  return revision;
}

void send_edits(Client& client, std::vector<protocol::TextDocumentEdit> documents) {
  const auto tell_of_refusal = [&client](const protocol::JsonView& result) {
    if (!result.is_object() || result["applied"].is_true()) return;
    const protocol::JsonView reason = result["failureReason"];
    LongCommand::telling(
        protocol::MessageType::kWarning,
        "The editor did not apply the edit" + (reason.is_string() ? ": " + reason.string() : "."))(client);
  };
  client.endpoint.request("workspace/applyEdit",
                          protocol::ApplyWorkspaceEditParams{{client.capabilities.edit_form, std::move(documents)}},
                          tell_of_refusal);
}

LongCommand proof_search(Session& session, const protocol::VersionedRange& place) {
  return {"Find a proof", unchanged_revision(session, place.uri, place.version),
          [range = place.range](const DocumentView& view, const LongCommand::Report& report) -> LongCommand::Finish {
            const ide::FoundProof found = ide::find_proof(view.snapshot, view.positions.span(range), view.stop, report);
            if (found.edits.empty()) return LongCommand::telling(protocol::MessageType::kWarning, found.failure);
            return [edit = document_edit(view, found.edits)](Client& client) { send_edits(client, {edit}); };
          }};
}

void execute_command(Session& session, const protocol::RequestId& id, const protocol::ExecuteCommandParams& params) {
  using protocol::ErrorCode;
  if (params.command != kApplyEditCommand && params.command != kFindProofCommand) {
    throw protocol::Error(ErrorCode::kInvalidParams, "there is no command " + params.command);
  }
  Client& client = session.client();
  if (!client.capabilities.apply_edit)
    throw protocol::Error(ErrorCode::kRequestFailed, "this client cannot apply edits");
  if (params.command == kFindProofCommand) {
    const auto places = params.arguments.as<std::vector<protocol::VersionedRange>>();
    if (places.size() != 1) throw protocol::Error(ErrorCode::kInvalidParams, params.command + " takes one argument");
    return session.long_commands().start(id, proof_search(session, places.front()));
  }
  const auto documents = params.arguments.as<std::vector<protocol::TextDocumentEdit>>();
  for (const protocol::TextDocumentEdit& edit : documents) unchanged_revision(session, edit.uri, edit.version);
  send_edits(client, documents);
  client.endpoint.send(protocol::result_message(id, "null"));
}

void cancel_long_command(Session& session, const protocol::ProgressToken& params) {
  session.long_commands().cancel(params.token);
}

void announce_code_actions(protocol::JsonWriter& json, const protocol::ClientCapabilities& capabilities) {
  if (!can_carry_out_actions(capabilities)) return;
  using Names = std::vector<std::string_view>;
  if (capabilities.code_action_literals) {
    json.key("codeActionProvider").object([&] { json.field("codeActionKinds", Names{kQuickFixKind, kRewriteKind}); });
  } else {
    json.field("codeActionProvider", true);
  }
  Names commands{kFindProofCommand};
  if (!capabilities.code_action_literals) commands.emplace_back(kApplyEditCommand);
  json.key("executeCommandProvider").object([&] { json.field("commands", commands); });
}

}  // namespace

void add_code_actions(Router& router) {
  router.announce(announce_code_actions);
  router.on_query("textDocument/codeAction", list_actions);
  router.on_request("workspace/executeCommand", execute_command);
  router.on_notification("window/workDoneProgress/cancel", cancel_long_command);
}

}  // namespace modulo::server
