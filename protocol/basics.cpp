#include "protocol/basics.hpp"

#include <utility>

namespace modulo::protocol {

void from_json(const JsonView& json, Position& position) {
  json.read("line", position.line);
  json.read("character", position.character);
}

void to_json(JsonWriter& json, const Position& position) {
  json.object([&] {
    json.field("line", position.line);
    json.field("character", position.character);
  });
}

void from_json(const JsonView& json, Range& range) {
  json.read("start", range.start);
  json.read("end", range.end);
  if (range.end < range.start) std::swap(range.start, range.end);
}

void to_json(JsonWriter& json, const Range& range) {
  json.object([&] {
    json.field("start", range.start);
    json.field("end", range.end);
  });
}

void to_json(JsonWriter& json, const Location& location) {
  json.object([&] {
    json.field("uri", location.uri);
    json.field("range", location.range);
  });
}

void from_json(const JsonView& json, TextDocumentIdentifier& document) {
  json.read("uri", document.uri);
}

void from_json(const JsonView& json, TextDocumentPositionParams& params) {
  json.read("textDocument", params.text_document);
  json.read("position", params.position);
}

void from_json(const JsonView& json, TextEdit& edit) {
  json.read("range", edit.range);
  json.read("newText", edit.new_text);
}

void to_json(JsonWriter& json, const TextEdit& edit) {
  json.object([&] {
    json.field("range", edit.range);
    json.field("newText", edit.new_text);
  });
}

void from_json(const JsonView& json, TextDocumentEdit& document) {
  json["textDocument"].read("uri", document.uri);
  json["textDocument"].read("version", document.version);
  json.read("edits", document.edits);
}

void to_json(JsonWriter& json, const TextDocumentEdit& document) {
  json.object([&] {
    json.key("textDocument").object([&] {
      json.field("uri", document.uri);
      to_json(json.key("version"), document.version);
    });
    json.field("edits", document.edits);
  });
}

void to_json(JsonWriter& json, const WorkspaceEdit& edit) {
  json.object([&] {
    if (edit.form == WorkspaceEdit::Form::kDocumentChanges) {
      json.field("documentChanges", edit.documents);
      return;
    }
    json.key("changes").object([&] {
      for (const TextDocumentEdit& document : edit.documents) json.field(document.uri, document.edits);
    });
  });
}

void to_json(JsonWriter& json, const MarkupContent& content) {
  json.object([&] {
    json.field("kind", content.kind == MarkupKind::kMarkdown ? "markdown" : "plaintext");
    json.field("value", content.value);
  });
}

void to_json(JsonWriter& json, const MessageParams& params) {
  json.object([&] {
    json.field("type", static_cast<int>(params.type));
    json.field("message", params.message);
  });
}

}  // namespace modulo::protocol
