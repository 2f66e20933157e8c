#include "ide/completion/completion_word.hpp"

#include <algorithm>

#include "ide/completion/completion.hpp"
#include "syntax/text/token.hpp"

namespace modulo::ide {

std::optional<syntax::Span> word_to_complete(const check::Snapshot& snapshot, syntax::Offset cursor) {
  const syntax::LineIndex& lines = snapshot.source()->lines();
  const syntax::Span line = lines.line_span(lines.line_of(cursor));
  const std::string_view text = std::string_view(snapshot.text()).substr(0, line.end);
  using enum syntax::TokenKind;
  for (syntax::Token token = syntax::next_token(text, line.begin); token.kind != end && token.span.begin <= cursor;
       token = syntax::next_token(text, token.span.end)) {
    if (!token.span.touches(cursor)) continue;
    if (token.kind == name) return token.span;
    const bool is_opaque = token.kind == comment || token.kind == string || token.kind == sort_variable;
    if (is_opaque && token.span.begin < cursor) return std::nullopt;
  }
  return syntax::Span{cursor, cursor};
}

std::optional<syntax::Span> import_path_before(const check::Snapshot& snapshot, syntax::Offset cursor) {
  const check::Item* item = snapshot.item_at(cursor);
  if (item == nullptr) return std::nullopt;
  const std::string_view text = snapshot.text();
  syntax::Offset lead = item->span().begin + item->tree().keyword.end;
  if (item->kind() == syntax::ItemKind::sort) {
    lead = static_cast<syntax::Offset>(std::min<std::size_t>(text.find(':', lead), cursor - 1) + 1);
  } else if (item->kind() != syntax::ItemKind::import && item->kind() != syntax::ItemKind::instance) {
    return std::nullopt;
  }
  const syntax::Offset quote = syntax::next_token(text, lead).span.begin;
  if (quote >= cursor || text[quote] != '"') return std::nullopt;
  const syntax::Span path{quote + 1, cursor};
  return path.of(text).find_first_of("\"\r\n") == std::string_view::npos ? std::optional(path) : std::nullopt;
}

}  // namespace modulo::ide
