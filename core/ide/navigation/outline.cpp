#include "ide/navigation/outline.hpp"

#include <algorithm>

#include "ide/context/theory_blocks.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kDeepestOutline = 16;

// From after the colon that follows the name, up to `end`.
std::string outline_detail(const check::Item& item, syntax::Offset name_end, syntax::Offset end) {
  constexpr std::size_t kMaxLength = 100;
  const std::vector<syntax::Token>& tokens = item.tree().tokens;
  auto token = std::partition_point(tokens.begin(), tokens.end(),
                                    [&](const syntax::Token& one) { return one.span.begin < name_end; });
  if (token != tokens.end() && token->span.of(item.text()) == ":") ++token;
  std::string detail;
  for (; token != tokens.end() && token->span.end <= end; ++token) {
    if (token->kind == syntax::TokenKind::comment) continue;
    if (!detail.empty() && (token - 1)->span.end != token->span.begin) detail += ' ';
    detail += token->span.of(item.text());
    if (detail.size() > kMaxLength) return detail.substr(0, syntax::character_start(detail, kMaxLength)) + "…";
  }
  return detail;
}

// `theory` is the entry of the block that the item is in.
void outline_item(const check::Item& item, std::optional<std::size_t> theory, std::vector<OutlineEntry>& entries) {
  const syntax::Offset base = item.span().begin;
  std::vector<OutlineEntry> found;
  const auto add_name = [&](const syntax::DeclaredName& declared) {
    const bool is_local = declared.kind == syntax::DeclaredName::Kind::hypothesis;
    if (!declared.name || (is_local && found.empty())) return;
    found.push_back({declared.kind, declared.name.text,
                     outline_detail(item, declared.detail.begin, declared.detail.end), declared.whole.shifted(base),
                     declared.name.span.shifted(base), is_local});
  };
  const auto add_cases = [&](const syntax::Step& step, std::size_t /*depth*/) {
    if (step.split() == nullptr || found.empty()) return;
    for (const syntax::CaseSyntax& one : step.split()->cases) {
      found.push_back({std::nullopt, outline_detail(item, one.head.begin, one.head.end), "", one.span.shifted(base),
                       one.head.shifted(base), true});
    }
  };
  syntax::walk(item.tree(), {.declaration = add_name, .step = add_cases});

  if (const auto* instance = std::get_if<syntax::TheoryInstanceItem>(&item.tree().item);
      instance != nullptr && !instance->sorts.empty()) {
    const syntax::Span head{instance->theory.name.span.begin, item.tree().nodes[instance->sorts.back()].span.end};
    found.push_back({syntax::DeclaredName::Kind::theory, outline_detail(item, item.tree().keyword.end, head.end),
                     outline_detail(item, head.end, item.tree().span.end), item.span(), head.shifted(base), true});
  }
  std::ranges::stable_sort(found, {}, [](const OutlineEntry& entry) { return entry.name_span.begin; });
  std::vector<std::size_t> around;
  for (OutlineEntry& entry : found) {
    while (!around.empty() && !entries[around.back()].whole.contains(entry.whole)) around.pop_back();
    entry.parent = around.empty() ? theory : around.back();
    if (around.size() < kDeepestOutline) around.push_back(entries.size());
    entries.push_back(std::move(entry));
  }
}

std::string without_ascii_case(std::string_view text) {
  std::string folded = syntax::to_nfc(text);
  for (char& letter : folded) {
    if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
  }
  return folded;
}

}  // namespace

std::vector<OutlineEntry> outline(const check::Snapshot& snapshot) {
  std::vector<OutlineEntry> entries;
  const std::vector<WrittenBlock> blocks = theory_blocks(snapshot);
  auto next_block = blocks.begin();
  std::optional<std::size_t> theory;
  for (const check::Item& item : snapshot.items()) {
    if (theory && !entries[*theory].whole.contains(item.span())) theory.reset();
    const std::size_t first = entries.size();
    outline_item(item, theory, entries);
    if (item.kind() != syntax::ItemKind::theory) continue;
    const syntax::Span block = (next_block++)->span;
    if (entries.size() == first) continue;
    theory = first;
    entries[first].whole = block;
  }
  return entries;
}

std::optional<int> search_rank(std::string_view query, std::string_view name) {
  const std::string wanted = without_ascii_case(query);
  const std::string text = without_ascii_case(name);
  if (text == wanted) return 0;
  if (text.starts_with(wanted)) return 1;
  if (text.find(wanted) != std::string::npos) return 2;
  std::size_t from = 0;
  for (std::size_t next = 0; next < wanted.size();) {
    const std::size_t length = syntax::character_at(wanted, next).length;
    from = text.find(wanted.substr(next, length), from);
    if (from == std::string::npos) return std::nullopt;
    from += length;
    next += length;
  }
  return 3;
}

}  // namespace modulo::ide
