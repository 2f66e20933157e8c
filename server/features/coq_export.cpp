// `modulo/exportCoq`: see docs/protocol.md.
#include <algorithm>
#include <cstdint>

#include "check/report.hpp"
#include "formats/coq/export.hpp"
#include "protocol/documents.hpp"
#include "server/features/features.hpp"

namespace modulo::server {
namespace {

struct CoqAnswer {
  std::int64_t version = 0;
  coq::Export result;
  std::int64_t errors = 0;
};

void to_json(protocol::JsonWriter& json, const CoqAnswer& answer) {
  json.object([&] {
    json.field("version", answer.version);
    json.field("text", answer.result.text);
    json.key("leftOut").array([&] {
      for (const coq::Omission& omission : answer.result.left_out) {
        json.object([&] {
          json.field("name", omission.name);
          json.field("reason", omission.reason);
        });
      }
    });
    json.field("warnings", answer.result.warnings);
    json.field("errors", answer.errors);
  });
}

// The editor's own check keeps no certificates, so the document is checked again.
CoqAnswer export_to_coq(const DocumentView& view, const protocol::TextDocumentParams& /*params*/) {
  const check::Checker checker(
      {.budget = view.snapshot.options().budget, .keep_steps = false, .keep_certificates = true});
  const OpenDocument& document = view.revision.document();
  FileLoader loader(view.revision.buffers());
  const check::SnapshotPtr snapshot =
      checker.read({.file = document.file, .bytes = *document.text, .loader = &loader, .stop = view.stop});
  if (!check::run_pending(*snapshot, view.stop)) throw Cancelled();
  const check::Report report = check::report(*snapshot);
  return {document.version, coq::export_script(*snapshot),
          std::ranges::count(report.diagnostics, check::Severity::error, &check::Diagnostic::severity)};
}

}  // namespace

void add_coq_export(Router& router) {
  router.on_query("modulo/exportCoq", export_to_coq);
}

}  // namespace modulo::server
