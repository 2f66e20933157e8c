#include "ide/navigation/outline.hpp"

#include <algorithm>

#include "syntax/text/characters.hpp"

namespace modulo::ide {
namespace {

using syntax::Span;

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

void outline_item(const check::Item& item, std::vector<OutlineEntry>& entries) {
  using enum OutlineEntry::Kind;
  const syntax::Tree& tree = item.tree();
  const auto add = [&](OutlineEntry::Kind kind, const syntax::Name& name, Span whole, Span detail,
                       std::optional<std::size_t> parent = {}) {
    if (!name) return;
    entries.push_back({kind, name.text, outline_detail(item, detail.begin, detail.end),
                       whole.shifted(item.span().begin), name.span.shifted(item.span().begin), parent});
  };
  const auto add_whole = [&](OutlineEntry::Kind kind, const syntax::Name& name) {
    add(kind, name, tree.span, {name.span.end, tree.span.end});
  };
  const auto stated = [&](syntax::StatementId id) { return id != syntax::kNone ? tree.statements[id].span : Span(); };

  if (const auto* written = std::get_if<syntax::SortItem>(&tree.item)) add_whole(sort, written->name);
  if (const auto* written = std::get_if<syntax::OpItem>(&tree.item)) add_whole(op, written->name);
  if (const auto* written = std::get_if<syntax::RelationItem>(&tree.item)) add_whole(relation, written->name);
  if (const auto* written = std::get_if<syntax::RulesItem>(&tree.item)) add_whole(rules, written->name);
  if (const auto* written = std::get_if<syntax::ConstItem>(&tree.item)) {
    for (const syntax::Name& name : written->names) {
      add(constant, name, written->names.size() == 1 ? tree.span : name.span,
          {written->names.back().span.end, tree.span.end});
    }
  }
  const auto* fact = std::get_if<syntax::FactItem>(&tree.item);
  if (fact == nullptr || !fact->name) return;
  const std::size_t number = entries.size();
  add(tree.kind == syntax::ItemKind::axiom ? axiom : theorem, fact->name, tree.span, stated(fact->statement));
  if (!fact->proof) return;
  for (const syntax::Step& step : fact->proof->steps)
    add(hypothesis, step.name, step.span, stated(step.statement), number);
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
  for (const check::Item& item : snapshot.items()) outline_item(item, entries);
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
