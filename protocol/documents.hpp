// Keeping documents in step with the client, and their diagnostics.
#pragma once

#include "protocol/basics.hpp"

namespace modulo::protocol {

struct DidOpenParams {
  std::string uri;
  std::int64_t version = 0;
  std::string text;
};
void from_json(const JsonView& json, DidOpenParams& params);

struct ContentChange {
  std::optional<Range> range;  // none for the whole document
  std::string text;
};
void from_json(const JsonView& json, ContentChange& change);

struct DidChangeParams {
  std::string uri;
  std::int64_t version = 0;
  std::vector<ContentChange> changes;
};
void from_json(const JsonView& json, DidChangeParams& params);

// The parameters of `didClose`, `didSave`, and requests about a whole document.
struct TextDocumentParams {
  TextDocumentIdentifier text_document;
};
void from_json(const JsonView& json, TextDocumentParams& params);

// Of requests about a part of one.
struct TextDocumentRangeParams {
  TextDocumentIdentifier text_document;
  Range range;
};
void from_json(const JsonView& json, TextDocumentRangeParams& params);

struct DidChangeWatchedFilesParams {
  std::vector<TextDocumentIdentifier> changes;
};
void from_json(const JsonView& json, DidChangeWatchedFilesParams& params);

enum class DiagnosticSeverity : std::uint8_t { kError = 1, kWarning, kInformation, kHint };

struct RelatedInformation {
  Location location;
  std::string message;
};
void to_json(JsonWriter& json, const RelatedInformation& related);

struct Diagnostic {
  Range range;
  DiagnosticSeverity severity = DiagnosticSeverity::kError;
  std::optional<std::string> code;
  std::string source;
  std::string message;
  std::vector<RelatedInformation> related;
};
void to_json(JsonWriter& json, const Diagnostic& diagnostic);

struct PublishDiagnosticsParams {
  std::string uri;
  std::optional<std::int64_t> version;
  std::vector<Diagnostic> diagnostics;
};
void to_json(JsonWriter& json, const PublishDiagnosticsParams& params);

}  // namespace modulo::protocol
