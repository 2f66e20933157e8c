#include "server/lsp/findings.hpp"

#include <algorithm>
#include <tuple>

#include "check/report.hpp"
#include "ide/actions/law_hints.hpp"
#include "protocol/rpc.hpp"
#include "protocol/uri.hpp"

namespace modulo::server {
namespace {

constexpr std::size_t kMaxPublishedDiagnostics = 10'000;
constexpr std::string_view kDiagnosticSource = "modulo";

protocol::DiagnosticSeverity protocol_severity(syntax::Severity severity) {
  if (severity == syntax::Severity::error) return protocol::DiagnosticSeverity::kError;
  return severity == syntax::Severity::warning ? protocol::DiagnosticSeverity::kWarning
                                               : protocol::DiagnosticSeverity::kHint;
}

Findings publishing(const protocol::PublishDiagnosticsParams& params) {
  return {.diagnostics = protocol::notification_message("textDocument/publishDiagnostics", protocol::encode(params)),
          .has_diagnostics = !params.diagnostics.empty()};
}

// Errors are the last to go, and one more diagnostic says where the list was cut.
void cap_diagnostics(std::vector<check::Diagnostic>& diagnostics) {
  if (diagnostics.size() <= kMaxPublishedDiagnostics) return;
  std::sort(diagnostics.begin(), diagnostics.end(), [](const auto& left, const auto& right) {
    return std::tie(left.severity, left.span.begin) < std::tie(right.severity, right.span.begin);
  });
  const std::size_t left_out = diagnostics.size() - kMaxPublishedDiagnostics;
  diagnostics.resize(kMaxPublishedDiagnostics + 1);
  diagnostics.back().code = syntax::Code::limit;
  diagnostics.back().message = std::to_string(left_out) + " more diagnostics are not shown; `modulo check` lists all";
}

std::string status_message(const OpenDocument& document, const check::Report& report, const Positions& positions) {
  protocol::JsonWriter json;
  const auto write_theorem = [&](const check::TheoremReport& theorem) {
    json.field("name", theorem.name);
    json.field("range", positions.range(theorem.name_span));
    json.field("status", to_string(theorem.verdict));
  };
  json.object([&] {
    json.field("uri", document.uri);
    json.field("version", document.version);
    json.field("pending", report.pending_jobs);
    json.key("theorems").array([&] {
      for (const check::TheoremReport& theorem : report.theorems) json.object([&] { write_theorem(theorem); });
    });
  });
  return protocol::notification_message("modulo/status", json.take());
}

protocol::Diagnostic to_protocol(const check::Diagnostic& diagnostic, const Revision& revision, ClientUris& uris,
                                 const Positions& positions, const protocol::ClientCapabilities& capabilities) {
  protocol::Diagnostic converted{.range = positions.range(diagnostic.span),
                                 .severity = protocol_severity(diagnostic.severity),
                                 .code = std::string(to_string(diagnostic.code)),
                                 .source = std::string(kDiagnosticSource),
                                 .message = diagnostic.message};
  if (const auto& related = diagnostic.related) {
    const std::string& file = related->source->file();
    const protocol::Range range = revision.positions(*related->source).range(related->span);
    if (capabilities.related_information) {
      converted.related.push_back({{uris.of(file), range}, related->message});
    } else {
      const std::string path = platform::is_absolute(file) ? protocol::path_of_uri(uris.of(file)).value_or(file) : file;
      converted.message += "\n" + path + ":" + std::to_string(range.start.line + 1) + ": " + related->message;
    }
  }
  return converted;
}

}  // namespace

Findings findings_of(const Revision& revision, const protocol::ClientCapabilities& capabilities,
                     const std::stop_token& stop) {
  const check::Snapshot& snapshot = *revision.read(stop).snapshot;
  const Positions positions = revision.positions(*snapshot.source());
  check::Report report = check::report(snapshot);
  cap_diagnostics(report.diagnostics);
  protocol::PublishDiagnosticsParams params{revision.document().uri, revision.document().version};
  ClientUris uris = revision.uris();
  for (const check::Diagnostic& diagnostic : report.diagnostics) {
    params.diagnostics.push_back(to_protocol(diagnostic, revision, uris, positions, capabilities));
  }
  for (ide::LawHint& hint : ide::law_hints(snapshot, stop)) {
    params.diagnostics.push_back({positions.range(hint.span), protocol::DiagnosticSeverity::kHint,
                                  std::string(ide::kLawHintCode), std::string(kDiagnosticSource),
                                  std::move(hint.message)});
  }
  Findings findings = publishing(params);
  if (capabilities.experimental["moduloStatus"].is_true()) {
    findings.status = status_message(revision.document(), report, positions);
  }
  return findings;
}

Findings findings_of_failure(const OpenDocument& document, const std::string& cause) {
  const protocol::Diagnostic failure{.code = std::string(to_string(syntax::Code::limit)),
                                     .source = std::string(kDiagnosticSource),
                                     .message = "this script could not be checked: " + cause};
  return publishing({document.uri, document.version, {failure}});
}

Findings no_findings(const std::string& uri) {
  return publishing({.uri = uri});
}

}  // namespace modulo::server
