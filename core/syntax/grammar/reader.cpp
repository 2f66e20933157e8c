#include "syntax/grammar/reader.hpp"

#include <charconv>
#include <utility>

#include "syntax/recovery/advice.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::syntax {

Reader::Reader(std::string_view text, const Notation& notation, Tree& tree)
    : text_(text), notation_(&notation), end_(length_of(text)), tree_(tree) {
  if (tree_.tokens.capacity() == 0) tree_.tokens.reserve(std::min<std::size_t>((text.size() / 3) + 1, 1U << 20U));
  load(0);
}

[[gnu::flatten]] void Reader::load(Offset offset) {
  token_ = next_token(text_, offset);
  while (token_.kind == TokenKind::comment) {
    tree_.tokens.push_back(token_);
    token_ = next_token(text_, token_.span.end);
  }
  if (token_.span.begin >= end_) token_ = {{end_, end_}, TokenKind::end};
  whole_ = token_.span;
  word_ = whole_.of(text_);
  clusters_.clear();
  if (!is_plainly_nfc(word_)) {
    if (at(TokenKind::symbol)) {
      normalise_run();
    } else {
      normal_ = to_nfc(word_);
    }
    word_ = normal_;
  }
  measure_piece();
}

void Reader::use_notation(const Notation& notation) {
  notation_ = &notation;
  measure_piece();
}

void Reader::end_at(Offset end) {
  const Offset hidden = std::exchange(end_, end);
  if (!at(TokenKind::end) || hidden >= end) return;
  load(hidden);
  token_.starts_line = true;
}

[[gnu::noinline]] void Reader::normalise_run() {
  normal_.clear();
  for (Offset begin = whole_.begin; begin < whole_.end;) {
    Offset end = begin + character_at(text_, begin).length;
    while (end < whole_.end && character_at(text_, end).kind == CharClass::mark) end += character_at(text_, end).length;
    clusters_.push_back({normal_.size(), begin});
    normal_ += to_nfc(Span{begin, end}.of(text_));
    begin = end;
  }
  clusters_.push_back({normal_.size(), whole_.end});
}

void Reader::measure_piece() {
  if (!at(TokenKind::symbol)) {
    piece_length_ = at(TokenKind::name) ? word_.size() : 0;
    return;
  }
  piece_length_ = notation_->longest_symbol(word_);
  while (piece_length_ != 0 && source_end(piece_length_) == 0) {
    piece_length_ = notation_->longest_symbol(word_.substr(0, piece_length_ - 1));
  }
}

Offset Reader::source_end(std::size_t length) const {
  if (length == word_.size()) return token_.span.end;
  if (clusters_.empty()) return here() + static_cast<Offset>(length);
  const std::size_t normal = normal_.size() - word_.size() + length;
  const auto cluster = std::partition_point(clusters_.begin(), clusters_.end(),
                                            [&](const Cluster& candidate) { return candidate.normal < normal; });
  return cluster->normal == normal ? cluster->source : 0;
}

Token Reader::after(const Token& token) const {
  Token next = next_token(text_, token.span.end);
  while (next.kind == TokenKind::comment) next = next_token(text_, next.span.end);
  return next;
}

Span Reader::take_part(std::size_t length, Role role) {
  last_ = token_;
  last_index_ = tree_.tokens.size();
  Token& taken = tree_.tokens.emplace_back(token_);
  taken.span.end = last_.span.end = source_end(length);
  taken.role = last_.role = role;
  if (length == word_.size()) {
    load(last_.span.end);
  } else {
    token_.span.begin = last_.span.end;
    token_.starts_line = false;
    word_.remove_prefix(length);
    measure_piece();
  }
  return last_.span;
}

Name Reader::take_name(std::size_t length, Role role) {
  std::string name(word_.substr(0, length));
  return {std::move(name), take_part(length, role)};
}

bool Reader::accept(TokenKind kind) {
  if (!at(kind)) return false;
  take();
  return true;
}

bool Reader::accept_keyword(std::string_view keyword) {
  if (word_ != keyword) return false;
  take(Role::keyword);
  return true;
}

bool Reader::accept_punctuation(std::string_view symbol) {
  if (!word_.starts_with(symbol) || source_end(symbol.size()) == 0) return false;
  take_part(symbol.size(), Role::punctuation);
  return true;
}

void Reader::expect(TokenKind kind, std::string_view what) {
  if (!accept(kind)) fail_expected(what);
}

void Reader::expect_keyword(std::string_view keyword) {
  if (!accept_keyword(keyword)) fail_expected(backquoted(keyword));
}

void Reader::expect_punctuation(std::string_view symbol) {
  if (!accept_punctuation(symbol)) fail_expected(backquoted(symbol));
}

Name Reader::expect_name(Role role, std::string_view what) {
  if (!at(TokenKind::name) || is_reserved(word_)) fail_expected(what);
  return take_name(word_.size(), role);
}

Number Reader::keyword_with_number() {
  const Span keyword = take(Role::keyword);
  if (!at(TokenKind::name) || word_.find_first_not_of("0123456789") != std::string_view::npos) {
    fail_expected("a number");
  }
  std::uint64_t value = UINT64_MAX;  // as `from_chars` leaves it if the number is too great
  std::from_chars(word_.data(), word_.data() + word_.size(), value);
  take(Role::number);
  return {value, since(keyword.begin)};
}

void Reader::fail(Span span, std::string message, Code code) {
  throw SyntaxError({span, code, std::move(message)});
}

std::string Reader::context_advice() const {
  if (here() != whole_.begin && last_.role != Role::punctuation) {
    return backquoted(whole_.of(text_)) + " is not declared, so it is read as several symbols";
  }
  const bool follows_operand = last_.role == Role::operand || last_.kind == TokenKind::close;
  if (const Usage* usage = notation_->find(piece());
      follows_operand && usage != nullptr && *usage == Usage{.is_plain = true}) {
    return "to stand between operands, " + backquoted(piece()) +
           " needs a fixity in its declaration, such as `infixl 50`";
  }
  if (word_ == "." || word_ == ";") return "nothing is needed to end a step or a declaration";
  if (at(TokenKind::name) && is_reserved(word_)) {
    if (item_kind(word_) || starts_step(word_)) return backquoted(word_) + " is a reserved word, which starts a line";
    return backquoted(word_) + " is a reserved word";
  }
  return {};
}

void Reader::fail_expected(std::string_view what, std::string_view advice) const {
  std::string message = "expected " + std::string(what);
  // Where something is missing at the end of a line, the fault is there and not on the next line.
  const bool is_cut_short = at(TokenKind::end) || (token_.starts_line && ends_statement(word_));
  if (is_cut_short && !last_.span.empty()) {
    const Token rest_of_line{last_.span, TokenKind::end};
    if (auto comment = foreign_comment(text_, rest_of_line, *notation_)) throw SyntaxError(*std::move(comment));
    message += " after " + backquoted(last_.span.of(text_));
    fail(last_.span, advice.empty() ? message : message + "; " + std::string(advice));
  }
  if (at(TokenKind::end)) fail(token_.span, message);
  if (piece_length_ == 0) {
    if (auto pasted = pasted_character(text_, token_, Code::syntax)) throw SyntaxError(*std::move(pasted));
  }
  if (auto comment = foreign_comment(text_, token_, *notation_)) throw SyntaxError(*std::move(comment));

  const std::size_t length = piece_length_ != 0 ? piece_length_ : word_.size();
  Diagnostic diagnostic({here(), source_end(length)}, Code::syntax,
                        message + ", but found " + backquoted(word_.substr(0, length)));
  if (at(TokenKind::name) && token_.starts_line) diagnostic.replacement = intended_keyword(word_, true);
  std::string more = diagnostic.replacement ? "did you mean " + backquoted(*diagnostic.replacement) + "?" : "";
  if (more.empty()) more = advice.empty() ? context_advice() : advice;
  if (word_ == "." && advice.empty()) diagnostic.replacement = "";
  if (!more.empty()) diagnostic.message += "; " + more;
  throw SyntaxError(std::move(diagnostic));
}

void Reader::fail_undeclared_symbol() const {
  if (auto pasted = pasted_character(text_, token_, Code::unknown_name)) throw SyntaxError(*std::move(pasted));
  if (auto comment = foreign_comment(text_, token_, *notation_)) throw SyntaxError(*std::move(comment));
  const Token next = after(token_);
  if (word_ == "." && (next.kind == TokenKind::end || next.starts_line)) {
    throw SyntaxError({token_.span, Code::syntax, "no full stop is needed to end a step or a declaration", ""});
  }
  std::string message = "the symbol " + backquoted(word_) + " is not declared";
  if (word_ == "->" || word_ == "→") {
    throw SyntaxError({token_.span, Code::unknown_name, message + "; a premise is followed by `=>`", "=>"});
  }
  if (word_.starts_with('[') && notation_->find("::") == nullptr) message += "; lists come with `import list`";
  if (word_ == "+" && tree_.kind == ItemKind::define) message += "; numbers come with `import nat`";
  fail(token_.span, std::move(message), Code::unknown_name);
}

void Reader::report(Diagnostic diagnostic) {
  const auto place =
      std::partition_point(tree_.diagnostics.begin(), tree_.diagnostics.end(),
                           [&](const Diagnostic& other) { return other.span.begin <= diagnostic.span.begin; });
  tree_.diagnostics.insert(place, std::move(diagnostic));
}

void Reader::skip() {
  take(at(TokenKind::name) && is_reserved(word_) ? Role::keyword : Role::none);
}

bool Reader::has_many_errors() const {
  constexpr std::size_t kMostErrors = 100;
  return tree_.diagnostics.size() >= kMostErrors;
}

}  // namespace modulo::syntax
