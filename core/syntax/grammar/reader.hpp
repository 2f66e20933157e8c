// The parser's cursor. It records each token that it passes in the tree, and hands out a run of symbols piece by piece.
#pragma once

#include <algorithm>
#include <cstddef>
#include <exception>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "syntax/grammar/notation.hpp"
#include "syntax/tree.hpp"

namespace modulo::syntax {

// Unwinds to the place where parsing can go on.
class SyntaxError : public std::exception {
 public:
  explicit SyntaxError(Diagnostic diagnostic) : diagnostic_(std::move(diagnostic)) {}

  [[nodiscard]] const Diagnostic& diagnostic() const { return diagnostic_; }
  [[nodiscard]] const char* what() const noexcept override { return diagnostic_.message.c_str(); }

 private:
  Diagnostic diagnostic_;
};

class Reader {
 public:
  Reader(std::string_view text, const Notation& notation, Tree& tree);

  [[nodiscard]] std::string_view text() const { return text_; }
  [[nodiscard]] const Notation& notation() const { return *notation_; }
  [[nodiscard]] Tree& tree() const { return tree_; }

  // From the current token on. It must outlive the reader.
  void use_notation(const Notation& notation);
  // Tokens from here on are hidden, as if the text ended, until this is called again.
  void end_at(Offset end);

  [[nodiscard]] const Token& token() const { return token_; }
  [[nodiscard]] bool at(TokenKind kind) const { return token_.kind == kind; }
  [[nodiscard]] bool follows(TokenKind kind) const { return last_.kind == kind; }
  [[nodiscard]] bool at_arrow() const { return word_.starts_with("->") || word_.starts_with("→"); }
  // The current token in NFC. It is valid until the reader moves.
  [[nodiscard]] std::string_view word() const { return word_; }
  // The current name, or the longest known symbol that the current run starts with. Otherwise empty.
  [[nodiscard]] std::string_view piece() const { return word_.substr(0, piece_length_); }
  // The token after `token`, past any comments.
  [[nodiscard]] Token after(const Token& token) const;

  [[nodiscard]] Offset here() const { return token_.span.begin; }
  // From `begin` to the end of the last token taken.
  [[nodiscard]] Span since(Offset begin) const { return {begin, std::max(begin, last_.span.end)}; }

  Span take(Role role = Role::none) { return take_part(word_.size(), role); }
  // `length` counts bytes of `word()`.
  Span take_part(std::size_t length, Role role);
  Name take_name(std::size_t length, Role role);
  // Marks the last token taken as one that introduces its name.
  void declare_last() { tree_.tokens[last_index_].declares = true; }

  // Each `accept` takes the token if it is there; each `expect` fails if it is not.
  bool accept(TokenKind kind);
  bool accept_keyword(std::string_view keyword);
  bool accept_punctuation(std::string_view symbol);  // it may be only the start of a run
  bool accept_arrow() { return accept_punctuation("->") || accept_punctuation("→"); }
  void expect(TokenKind kind, std::string_view what);
  void expect_keyword(std::string_view keyword);
  void expect_punctuation(std::string_view symbol);
  Name expect_name(Role role, std::string_view what);
  // Takes the current token, a keyword, and the digits after it.
  Number keyword_with_number();

  [[noreturn]] static void fail(Span span, std::string message, Code code = Code::syntax);
  // "expected WHAT, but found …", unless something more helpful can be said of the current token.
  [[noreturn]] void fail_expected(std::string_view what, std::string_view advice = {}) const;
  [[noreturn]] void fail_undeclared_symbol() const;

  void report(Diagnostic diagnostic);
  // Runs `parse`, and reports its error if it has one.
  template <class Parse>
  bool attempt(Parse parse) {
    try {
      parse();
      return true;
    } catch (const SyntaxError& error) {
      report(error.diagnostic());
      return false;
    }
  }
  void skip();
  // Past this, errors are not worth the time that it takes to explain them.
  [[nodiscard]] bool has_many_errors() const;

 private:
  // Where a character with its combining marks starts: in the normalised run, and in the text.
  struct Cluster {
    std::size_t normal;
    Offset source;
  };

  void load(Offset offset);
  void normalise_run();
  void measure_piece();
  // Where the text for this much of `word_` ends, or 0 if that would part a character from its marks.
  [[nodiscard]] Offset source_end(std::size_t length) const;
  [[nodiscard]] std::string context_advice() const;

  std::string_view text_;
  const Notation* notation_;
  Offset end_;
  Tree& tree_;
  Token token_;
  Token last_;
  std::size_t last_index_ = 0;
  Span whole_;  // the current token before any part of it was taken
  std::string_view word_;
  std::size_t piece_length_ = 0;
  std::string normal_;
  std::vector<Cluster> clusters_;  // empty unless `word_` is a run that lies in `normal_`
};

}  // namespace modulo::syntax
