#include "syntax/grammar/items.hpp"

#include <algorithm>
#include <optional>
#include <utility>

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

// `end` closes a theory, except in a proof, where it closes cases.
class ItemSplitter {
 public:
  explicit ItemSplitter(std::string_view text) : text_(text) {}

  std::vector<ItemText> items() && {
    Span comment;
    for (LineScanner lines(text_); !lines.done();) {
      const Span line = lines.next();
      const std::string_view up_to_here = text_.substr(0, line.end);
      const Token first = next_token(up_to_here, line.begin);
      if (first.kind == TokenKind::comment) {
        comment = {comment.empty() ? first.span.begin : comment.begin, line.end};
        continue;
      }
      if (first.kind != TokenKind::end) {
        // An invisible character before the word is this item's error, not that of the one above.
        Token word = first;
        while (word.kind == TokenKind::invalid) word = next_token(up_to_here, word.span.end);
        add_line(word.span.of(text_), {first.span.begin, line.end}, first.span.begin - line.begin, comment);
      }
      comment = {};
    }
    settle_last_end();
    return std::move(items_);
  }

 private:
  void add_line(std::string_view word, Span code, Offset indentation, Span comment) {
    std::optional<ItemKind> kind = item_kind(word);
    if (kind) settle_last_end();
    last_end_.reset();
    if (word == "end") {
      if (!belongs_to_item_above(code.begin)) {
        kind = ItemKind::end;
      } else if (theory_indentation_ && indentation <= *theory_indentation_) {
        last_end_ = {{ItemKind::end, code, comment}, items_.back().span.end};
      }
    }
    if (kind || items_.empty()) start({kind.value_or(ItemKind::stray), code, comment});
    if (kind == ItemKind::theory) theory_indentation_ = indentation;
    items_.back().span.end = code.end;
  }

  void start(const ItemText& item) {
    items_.push_back(item);
    scanned_ = item.span.begin;
    has_steps_ = has_qed_ = false;
    if (item.kind == ItemKind::end) theory_indentation_.reset();
  }

  // Outside a theory, it is most likely another language's way to close a proof or a definition.
  bool belongs_to_item_above(Offset end) {
    if (items_.empty()) return false;
    if (items_.back().kind != ItemKind::theorem) return !theory_indentation_ && items_.back().kind == ItemKind::define;
    const std::string_view above = text_.substr(0, end);
    for (Token token = next_token(above, scanned_); token.kind != TokenKind::end;
         token = next_token(above, token.span.end)) {
      const std::string_view word = token.span.of(text_);
      has_qed_ = has_qed_ || word == "qed";
      has_steps_ = has_steps_ || word == "proof" || word == "case";
    }
    scanned_ = end;
    return !has_qed_ && (has_steps_ || !theory_indentation_);
  }

  // The last line of a proof that lacks its `qed` closes the theory, if it stands under the word `theory`.
  void settle_last_end() {
    if (!last_end_) return;
    items_.back().span.end = last_end_->second;
    start(last_end_->first);
  }

  std::string_view text_;
  std::vector<ItemText> items_;
  std::optional<Offset> theory_indentation_;             // while a theory is open
  std::optional<std::pair<ItemText, Offset>> last_end_;  // with the end of the code above it
  Offset scanned_ = 0;                                   // how far the last item was searched for the two below
  bool has_steps_ = false;
  bool has_qed_ = false;
};

}  // namespace

std::vector<ItemText> split_items(std::string_view text) {
  return ItemSplitter(text).items();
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
