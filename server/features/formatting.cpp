// There is one style, so the client's options are not read.
#include <optional>
#include <vector>

#include "ide/format/format.hpp"
#include "protocol/documents.hpp"
#include "server/features/features.hpp"

namespace modulo::server {
namespace {

std::vector<protocol::TextEdit> formatting_edits(const DocumentView& view, std::optional<syntax::Span> range) {
  std::vector<protocol::TextEdit> edits;
  for (const ide::Edit& edit : ide::format_edits(view.snapshot, range, view.stop)) {
    edits.push_back({view.positions.range(edit.span), edit.text});
  }
  return edits;
}

std::vector<protocol::TextEdit> format_document(const DocumentView& view,
                                                const protocol::TextDocumentParams& /*params*/) {
  return formatting_edits(view, std::nullopt);
}

std::vector<protocol::TextEdit> format_range(const DocumentView& view,
                                             const protocol::TextDocumentRangeParams& params) {
  return formatting_edits(view, view.positions.span(params.range));
}

void announce_formatting(protocol::JsonWriter& json, const protocol::ClientCapabilities& /*capabilities*/) {
  json.field("documentFormattingProvider", true);
  json.field("documentRangeFormattingProvider", true);
}

}  // namespace

void add_formatting(Router& router) {
  router.announce(announce_formatting);
  router.on_query("textDocument/formatting", format_document);
  router.on_query("textDocument/rangeFormatting", format_range);
}

}  // namespace modulo::server
