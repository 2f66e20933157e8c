#include "protocol/client_requests.hpp"
#include "server/features/features.hpp"
#include "server/lsp/session.hpp"

namespace modulo::server {
namespace {

constexpr const char* kDidChangeWatchedFiles = "workspace/didChangeWatchedFiles";

void ask_to_watch(Session& session, const protocol::JsonView& /*params*/) {
  Client& client = session.client();
  if (!client.capabilities.watched_files_registration) return;
  client.endpoint.request(
      "client/registerCapability",
      protocol::RegistrationParams{kDidChangeWatchedFiles, R"({"watchers":[{"globPattern":"**/*.eq"}]})"});
}

void did_change_watched_files(Session& session, const protocol::DidChangeWatchedFilesParams& params) {
  for (const protocol::TextDocumentIdentifier& change : params.changes) session.workspace().changed_on_disk(change.uri);
  session.workspace().look_at_disk();  // a folder or a link may have changed
}

}  // namespace

void add_watched_files(Router& router) {
  router.on_notification("initialized", ask_to_watch);
  router.on_notification(kDidChangeWatchedFiles, did_change_watched_files);
}

}  // namespace modulo::server
