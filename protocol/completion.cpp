#include "protocol/completion.hpp"

namespace modulo::protocol {

void from_json(const JsonView& json, CompletionCapabilities& capabilities) {
  const JsonView item = json["completionItem"];
  if (const JsonView formats = item["documentationFormat"]; formats.is_array()) {
    for (const JsonView& format : formats.elements()) {
      if (!format.is_string()) continue;
      if (format.string() == "markdown") capabilities.documentation_format = MarkupKind::kMarkdown;
      if (format.string() == "markdown" || format.string() == "plaintext") break;
    }
  }
  capabilities.label_details = item["labelDetailsSupport"].is_true();
  capabilities.insert_replace = item["insertReplaceSupport"].is_true();
  capabilities.preselect = item["preselectSupport"].is_true();
  capabilities.newer_kinds = json["completionItemKind"]["valueSet"].is_array();
}

void from_json(const JsonView& json, CompletionParams& params) {
  from_json(json, static_cast<TextDocumentPositionParams&>(params));
  params.by_trigger_character = json.optional_object("context")["triggerKind"].as<std::optional<std::int64_t>>() == 2;
}

// A client that lists any kinds promises to cope with all; the others know those up to `Reference`.
CompletionItemKind known_kind(CompletionItemKind kind, const CompletionCapabilities& capabilities) {
  if (capabilities.newer_kinds || kind <= CompletionItemKind::kReference) return kind;
  if (kind == CompletionItemKind::kFolder) return CompletionItemKind::kFile;
  return kind == CompletionItemKind::kConstant ? CompletionItemKind::kValue : CompletionItemKind::kFunction;
}

void to_json(JsonWriter& json, const CompletionItem& item) {
  json.object([&] {
    json.field("label", item.label);
    if (item.label_description) {
      json.key("labelDetails").object([&] { json.field("description", item.label_description); });
    }
    json.field("kind", static_cast<int>(item.kind));
    json.field("detail", item.detail);
    if (item.documentation && item.documentation->kind == MarkupKind::kPlainText) {
      json.field("documentation", item.documentation->value);
    } else {
      json.field("documentation", item.documentation);
    }
    if (item.preselect) json.field("preselect", true);
    json.field("sortText", item.sort_text);
    json.key("textEdit").object([&] {
      json.field(item.replace ? "insert" : "range", item.insert);
      json.field("replace", item.replace);
      json.field("newText", item.label);
    });
  });
}

void to_json(JsonWriter& json, const CompletionList& list) {
  json.object([&] {
    json.field("isIncomplete", list.is_incomplete);
    json.field("items", list.items);
  });
}

}  // namespace modulo::protocol
