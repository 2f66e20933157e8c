#include "ide/completion/completion.hpp"

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "protocol/completion.hpp"
#include "server/features/features.hpp"
#include "server/file_loader.hpp"

namespace modulo::server {
namespace {

protocol::CompletionItemKind completion_kind(ide::Completion::Kind kind) {
  using enum ide::Completion::Kind;
  using enum protocol::CompletionItemKind;
  switch (kind) {
    case keyword:
      return kKeyword;
    case library:
      return kModule;
    case file:
      return kFile;
    case folder:
      return kFolder;
    case sort:
      return kClass;
    case constant:
      return kConstant;
    case function:
      return kFunction;
    case op:
    case relation:
      return kOperator;
    case variable:
      return kVariable;
    case fact:
      return kReference;
    case hypothesis:
      return kProperty;
    case rules:
      return kEnum;
  }
  return kKeyword;
}

protocol::CompletionItem completion_item(const ide::Completion& found, const protocol::CompletionCapabilities& client) {
  protocol::CompletionItem item{.label = found.label, .kind = known_kind(completion_kind(found.kind), client)};
  if (!found.detail.empty()) item.detail = found.detail;
  if (client.label_details) {
    item.label_description = found.remark.empty() ? item.detail : found.remark;
  } else if (!found.remark.empty()) {
    item.detail = found.detail + " (" + found.remark + ")";
  }
  if (!found.documentation.empty()) {
    const bool is_markdown = client.documentation_format == protocol::MarkupKind::kMarkdown;
    item.documentation = {client.documentation_format,
                          is_markdown ? found.documentation.markdown() : found.documentation.plain_text()};
  }
  return item;
}

// For the last part of the path.
ide::Completions path_completions(const DocumentView& view, syntax::Span written) {
  const std::string_view path = written.of(view.snapshot.text());
  const std::string folder(path.substr(0, path.rfind('/') + 1));
  ide::Completions found{.word = {written.begin + syntax::length_of(folder), written.end}};
  std::vector<std::string> names = importable_names(view.revision.document().file, folder);
  if (names.size() > ide::kMaxCompletions) {
    found.is_whole = false;
    std::erase_if(names, [&](const std::string& name) { return !name.starts_with(path.substr(folder.size())); });
    names.resize(std::min(names.size(), ide::kMaxCompletions));
  }
  for (const std::string& name : names)
    found.ranked.push_back({name.ends_with('/') ? ide::Completion::Kind::folder : ide::Completion::Kind::file, name});
  return found;
}

protocol::CompletionList answer_completion(const DocumentView& view, const protocol::CompletionParams& params) {
  const auto client = view.capabilities.text_document["completion"].as<protocol::CompletionCapabilities>();
  const syntax::Offset cursor = view.positions.offset(params.position);
  const std::optional<syntax::Span> path = ide::import_path_before(view.snapshot, cursor);
  const ide::Completions found = path ? path_completions(view, *path)
                                      : ide::complete(view.snapshot, cursor, params.by_trigger_character, view.stop);
  protocol::CompletionList list{.is_incomplete = !found.is_whole};
  for (const ide::Completion& completion : found.ranked) {
    protocol::CompletionItem item = completion_item(completion, client);
    item.preselect = client.preselect && list.items.empty() && !completion.remark.empty();
    // Clients compare these as text, so all have the same number of digits.
    item.sort_text = std::to_string((10 * ide::kMaxCompletions) + list.items.size());
    item.insert = view.positions.range({found.word.begin, cursor});
    if (client.insert_replace) item.replace = view.positions.range(found.word);
    list.items.push_back(std::move(item));
  }
  return list;
}

void announce_completion(protocol::JsonWriter& json, const protocol::ClientCapabilities& /*capabilities*/) {
  json.key("completionProvider").object([&] {
    json.field("triggerCharacters", std::vector<std::string_view>{" ", "\"", "/"});
  });
}

}  // namespace

void add_completion(Router& router) {
  router.announce(announce_completion);
  router.on_query("textDocument/completion", answer_completion);
}

}  // namespace modulo::server
