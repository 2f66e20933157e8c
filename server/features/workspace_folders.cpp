#include "protocol/navigation.hpp"
#include "server/features/features.hpp"
#include "server/lsp/session.hpp"

namespace modulo::server {
namespace {

void change_folders(Session& session, const protocol::DidChangeWorkspaceFoldersParams& params) {
  session.workspace().change_folders(params.added, params.removed);
}

void announce_folders(protocol::JsonWriter& json, const protocol::ClientCapabilities& /*capabilities*/) {
  json.key("workspace").object([&] {
    json.key("workspaceFolders").object([&] {
      json.field("supported", true);
      json.field("changeNotifications", true);
    });
  });
}

}  // namespace

void add_workspace_folders(Router& router) {
  router.announce(announce_folders);
  router.on_notification("workspace/didChangeWorkspaceFolders", change_folders);
}

}  // namespace modulo::server
