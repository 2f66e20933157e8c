#include "server/lsp/refresh.hpp"

namespace modulo::server {

void Refresh::ask() {
  if (client_.capabilities.semantic_tokens_refresh) ask_for("workspace/semanticTokens/refresh");
  if (client_.capabilities.inlay_hint_refresh) ask_for("workspace/inlayHint/refresh");
}

void Refresh::ask_for(std::string_view method) {
  if (const auto [entry, is_new] = unanswered_.emplace(method, false); !is_new) {
    entry->second = true;
    return;
  }
  client_.endpoint.request_without_params(method, [this, method](const protocol::JsonView& /*result*/) {
    if (unanswered_.extract(method).mapped()) ask_for(method);
  });
}

}  // namespace modulo::server
