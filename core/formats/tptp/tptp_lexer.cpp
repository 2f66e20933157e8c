#include "formats/tptp/tptp_lexer.hpp"

#include "syntax/text/characters.hpp"

namespace modulo::formats {
namespace {

constexpr std::string_view kDigits = "0123456789";
constexpr std::string_view kWordCharacters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

bool has_at(std::string_view text, std::size_t offset, std::string_view set) {
  return offset < text.size() && set.find(text[offset]) != std::string_view::npos;
}

}  // namespace

void TptpLexer::skip_blank() {
  cursor_.skip_blank('%');
  while (cursor_.rest().starts_with("/*")) {
    const std::size_t end = cursor_.rest().find("*/", 2);
    if (end == std::string_view::npos) cursor_.refuse(cursor_.line(), "this comment is never closed");
    cursor_.take(2);
    cursor_.skip_comment(end - 2, '*');
    cursor_.take(2);
    cursor_.skip_blank('%');
  }
}

void TptpLexer::advance() {
  skip_blank();
  if (cursor_.at_end()) {
    kind_ = Kind::end;
    return;
  }
  line_ = cursor_.line();
  const std::string_view rest = cursor_.rest();
  const char first = rest.front();
  if (first == '\'' || first == '"') {
    read_quoted();
  } else if (has_at(rest, has_at(rest, 0, "+-") ? 1 : 0, kDigits)) {
    read_number();
  } else if (first == '$') {
    kind_ = Kind::defined;
    text_ = cursor_.take_while("$");
    text_ += cursor_.take_while(kWordCharacters);
  } else if (first != '_' && has_at(rest, 0, kWordCharacters)) {
    kind_ = first >= 'a' ? Kind::word : Kind::variable;
    text_ = cursor_.take_while(kWordCharacters);
  } else {
    read_sign();
  }
}

void TptpLexer::read_quoted() {
  const std::string quote(cursor_.take(1));
  kind_ = quote == "'" ? Kind::word : Kind::object;
  text_.clear();
  while (true) {
    text_ += cursor_.take_until(quote + "\\\r\n");
    const std::string_view stop = cursor_.take(1);
    if (stop == quote) break;
    if (stop != "\\") refuse("this quotation is not closed on its line");
    const std::string_view escaped = cursor_.take(1);
    if (escaped != quote && escaped != "\\") refuse("a backslash may escape only the quote or another backslash");
    text_ += escaped;
  }
  if (text_.empty() && kind_ == Kind::word) refuse("a quoted name cannot be empty");
}

void TptpLexer::read_number() {
  kind_ = Kind::number;
  text_.clear();
  do {
    text_ += cursor_.take(1);
    text_ += cursor_.take_while(kDigits);
  } while (has_at(cursor_.rest(), 0, "./eE") && has_at(cursor_.rest(), 1, kDigits));
}

void TptpLexer::read_sign() {
  kind_ = Kind::sign;
  std::size_t length = syntax::character_at(cursor_.rest(), 0).length;
  for (const std::string_view sign : {"<=>", "<~>", "-->", "=>", "<=", "~|", "~&", "!="}) {
    if (cursor_.rest().starts_with(sign)) {
      length = sign.size();
      break;
    }
  }
  text_ = cursor_.take(length);
}

bool TptpLexer::accept(std::string_view sign) {
  if (!at(sign)) return false;
  advance();
  return true;
}

void TptpLexer::expect(std::string_view sign) {
  if (!accept(sign)) unexpected(cited(sign));
}

std::string TptpLexer::take(Kind kind, const std::string& wanted) {
  if (kind_ != kind) unexpected(wanted);
  std::string text = text_;
  advance();
  return text;
}

void TptpLexer::skip_to_close() {
  std::string closers = ")";
  for (; closers.size() > 1 || !at(")"); advance()) {
    const std::string closer(1, closers.back());
    if (at("(") || at("[")) {
      closers += at("(") ? ')' : ']';
    } else if (at(closer)) {
      closers.pop_back();
    } else if (kind_ == Kind::end || at(")") || at("]")) {
      unexpected(cited(closer));
    }
  }
}

void TptpLexer::unexpected(const std::string& wanted) const {
  refuse("expected " + wanted + ", but found " + (kind_ == Kind::end ? "the end of the file" : cited(text_)));
}

}  // namespace modulo::formats
