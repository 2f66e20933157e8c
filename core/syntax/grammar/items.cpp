#include "syntax/grammar/items.hpp"

#include <algorithm>

#include "syntax/text/token.hpp"

namespace modulo::syntax {
namespace {

// Hands out lines, looking for each kind of line end only once.
class LineScanner {
 public:
  explicit LineScanner(std::string_view text) : text_(text), feed_(find('\n')), return_(find('\r')) {}

  [[nodiscard]] bool done() const { return offset_ >= text_.size(); }

  Span next() {
    if (feed_ < offset_) feed_ = find('\n');
    if (return_ < offset_) return_ = find('\r');
    const Span line{offset_, std::min(feed_, return_)};
    offset_ = line.end + (return_ + 1 == feed_ ? 2 : 1);
    return line;
  }

 private:
  [[nodiscard]] Offset find(char byte) const {
    return static_cast<Offset>(std::min(text_.find(byte, offset_), text_.size()));
  }

  std::string_view text_;
  Offset offset_ = 0;
  Offset feed_;
  Offset return_;
};

}  // namespace

std::vector<ItemText> split_items(std::string_view text) {
  std::vector<ItemText> items;
  Span comment;
  for (LineScanner lines(text); !lines.done();) {
    const Span line = lines.next();
    const std::string_view up_to_here = text.substr(0, line.end);
    const Token first = next_token(up_to_here, line.begin);
    if (first.kind == TokenKind::comment) {
      comment = {comment.empty() ? first.span.begin : comment.begin, line.end};
      continue;
    }
    if (first.kind != TokenKind::end) {
      // An invisible character before the word is this item's error, not that of the one above.
      Token word = first;
      while (word.kind == TokenKind::invalid) word = next_token(up_to_here, word.span.end);
      const std::optional<ItemKind> kind = item_kind(word.span.of(text));
      if (kind || items.empty()) items.push_back({kind.value_or(ItemKind::stray), first.span, comment});
      items.back().span.end = line.end;
    }
    comment = {};
  }
  return items;
}

Offset statement_length(std::string_view theorem) {
  Offset length = 0;
  for (Token token = next_token(theorem, 0); token.kind != TokenKind::end;
       token = next_token(theorem, token.span.end)) {
    if (token.kind == TokenKind::name && ends_statement(token.span.of(theorem))) break;
    if (token.kind != TokenKind::comment) length = token.span.end;
  }
  return length;
}

std::string comment_text(std::string_view comment) {
  std::string text;
  for (const Token& token : tokenize(comment)) {
    std::string_view line = token.span.of(comment);
    line.remove_prefix(std::min(line.find_first_not_of('#'), line.size()));
    if (line.starts_with(' ')) line.remove_prefix(1);
    if (!text.empty()) text += '\n';
    text += line.substr(0, line.find_last_not_of(" \t") + 1);
  }
  return text;
}

}  // namespace modulo::syntax
