#include "server/features/features.hpp"
#include "server/lsp/session.hpp"

namespace modulo::server {
namespace {

constexpr int kIncrementalSync = 2;

void did_open(Session& session, const protocol::DidOpenParams& params) {
  session.workspace().open(params);
}

void did_change(Session& session, const protocol::DidChangeParams& params) {
  session.workspace().change(params);
}

void did_close(Session& session, const protocol::TextDocumentParams& params) {
  session.workspace().close(params.text_document.uri);
}

void announce_text_sync(protocol::JsonWriter& json, const protocol::ClientCapabilities& /*capabilities*/) {
  json.key("textDocumentSync").object([&] {
    json.field("openClose", true);
    json.field("change", kIncrementalSync);
  });
}

}  // namespace

void add_text_sync(Router& router) {
  router.announce(announce_text_sync);
  router.on_notification("textDocument/didOpen", did_open);
  router.on_notification("textDocument/didChange", did_change);
  router.on_notification("textDocument/didClose", did_close);
}

}  // namespace modulo::server
