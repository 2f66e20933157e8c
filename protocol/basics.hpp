// The structures that many LSP methods share. As in every header of this kind, a struct holds the members of its
// namesake in LSP 3.17 that the server uses, and has `from_json` if clients send it, `to_json` if they receive it.
#pragma once

#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "protocol/json_reader.hpp"
#include "protocol/json_writer.hpp"

namespace modulo::protocol {

// What `Position::character` counts.
enum class PositionEncoding : std::uint8_t { kUtf8, kUtf16, kUtf32 };

struct Position {
  std::uint32_t line = 0;
  std::uint32_t character = 0;
  auto operator<=>(const Position&) const = default;
};
void from_json(const JsonView& json, Position& position);
void to_json(JsonWriter& json, const Position& position);

struct Range {
  Position start;
  Position end;
  bool operator==(const Range&) const = default;
};
void from_json(const JsonView& json, Range& range);
void to_json(JsonWriter& json, const Range& range);

struct Location {
  std::string uri;
  Range range;
};
void to_json(JsonWriter& json, const Location& location);

struct TextDocumentIdentifier {
  std::string uri;
};
void from_json(const JsonView& json, TextDocumentIdentifier& document);

struct TextDocumentPositionParams {
  TextDocumentIdentifier text_document;
  Position position;
};
void from_json(const JsonView& json, TextDocumentPositionParams& params);

struct TextEdit {
  Range range;
  std::string new_text;
};
void from_json(const JsonView& json, TextEdit& edit);
void to_json(JsonWriter& json, const TextEdit& edit);

struct TextDocumentEdit {
  std::string uri;
  std::optional<std::int64_t> version;  // none for a file that is not open
  std::vector<TextEdit> edits;
};
void from_json(const JsonView& json, TextDocumentEdit& document);
void to_json(JsonWriter& json, const TextDocumentEdit& document);

struct WorkspaceEdit {
  // `documentChanges` carries versions; `changes` is what every client understands.
  enum class Form : std::uint8_t { kChanges, kDocumentChanges };
  Form form = Form::kChanges;
  std::vector<TextDocumentEdit> documents;
};
void to_json(JsonWriter& json, const WorkspaceEdit& edit);

enum class MarkupKind : std::uint8_t { kPlainText, kMarkdown };

struct MarkupContent {
  MarkupKind kind = MarkupKind::kPlainText;
  std::string value;
};
void to_json(JsonWriter& json, const MarkupContent& content);

enum class MessageType : std::uint8_t { kError = 1, kWarning, kInfo, kLog };

// The parameters of `window/showMessage` and `window/logMessage`.
struct MessageParams {
  MessageType type = MessageType::kError;
  std::string message;
};
void to_json(JsonWriter& json, const MessageParams& params);

}  // namespace modulo::protocol
