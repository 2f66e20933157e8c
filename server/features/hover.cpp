#include "ide/hover/hover.hpp"

#include "protocol/hover.hpp"
#include "server/features/features.hpp"

namespace modulo::server {
namespace {

std::optional<protocol::Hover> answer_hover(const DocumentView& view,
                                            const protocol::TextDocumentPositionParams& params) {
  const std::optional<ide::Hover> found = ide::hover(view.snapshot, view.positions.offset(params.position), view.stop);
  if (!found) return std::nullopt;
  const protocol::MarkupKind kind = view.capabilities.hover_format;
  std::string text =
      kind == protocol::MarkupKind::kMarkdown ? found->contents.markdown() : found->contents.plain_text();
  return protocol::Hover{{kind, std::move(text)}, view.positions.range(found->span)};
}

void announce_hover(protocol::JsonWriter& json, const protocol::ClientCapabilities& /*capabilities*/) {
  json.field("hoverProvider", true);
}

}  // namespace

void add_hover(Router& router) {
  router.announce(announce_hover);
  router.on_query("textDocument/hover", answer_hover);
}

}  // namespace modulo::server
