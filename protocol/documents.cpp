#include "protocol/documents.hpp"

namespace modulo::protocol {

void from_json(const JsonView& json, DidOpenParams& params) {
  const JsonView document = json["textDocument"];
  document.read("uri", params.uri);
  document.read("version", params.version);
  document.read("text", params.text);
}

void from_json(const JsonView& json, ContentChange& change) {
  json.read("range", change.range);
  json.read("text", change.text);
}

void from_json(const JsonView& json, DidChangeParams& params) {
  const JsonView document = json["textDocument"];
  document.read("uri", params.uri);
  document.read("version", params.version);
  json.read("contentChanges", params.changes);
}

void from_json(const JsonView& json, TextDocumentParams& params) {
  json.read("textDocument", params.text_document);
}

void from_json(const JsonView& json, TextDocumentRangeParams& params) {
  json.read("textDocument", params.text_document);
  json.read("range", params.range);
}

void from_json(const JsonView& json, DidChangeWatchedFilesParams& params) {
  json.read("changes", params.changes);
}

void to_json(JsonWriter& json, const RelatedInformation& related) {
  json.object([&] {
    json.field("location", related.location);
    json.field("message", related.message);
  });
}

void to_json(JsonWriter& json, const Diagnostic& diagnostic) {
  json.object([&] {
    json.field("range", diagnostic.range);
    json.field("severity", static_cast<int>(diagnostic.severity));
    json.field("code", diagnostic.code);
    json.field("source", diagnostic.source);
    json.field("message", diagnostic.message);
    if (!diagnostic.related.empty()) json.field("relatedInformation", diagnostic.related);
  });
}

void to_json(JsonWriter& json, const PublishDiagnosticsParams& params) {
  json.object([&] {
    json.field("uri", params.uri);
    json.field("version", params.version);
    json.field("diagnostics", params.diagnostics);
  });
}

}  // namespace modulo::protocol
