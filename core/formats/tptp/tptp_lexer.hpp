// The tokens of TPTP, with one of lookahead.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "formats/problem/cursor.hpp"
#include "formats/problem/problem.hpp"

namespace modulo::formats {

class TptpLexer {
 public:
  // A word starts in lower case or stands in single quotes, a defined word starts with `$`, and an object stands in
  // double quotes.
  enum class Kind : std::uint8_t { word, variable, defined, number, object, sign, end };

  explicit TptpLexer(const Input& input) : cursor_(input) { advance(); }

  [[nodiscard]] Kind kind() const { return kind_; }
  // Without quotes and escapes.
  [[nodiscard]] const std::string& text() const { return text_; }
  [[nodiscard]] Location location() const { return cursor_.location(line_); }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] const Cursor& cursor() const { return cursor_; }
  [[nodiscard]] bool at(std::string_view sign) const { return kind_ == Kind::sign && text_ == sign; }
  Comments take_comments(std::size_t last_line = SIZE_MAX) { return cursor_.take_comments(last_line); }

  void advance();
  bool accept(std::string_view sign);
  void expect(std::string_view sign);
  std::string take(Kind kind, const std::string& wanted);
  // Passes everything before the `)` that closes the current bracket.
  void skip_to_close();

  [[noreturn]] void refuse(const std::string& reason) const { cursor_.refuse(line_, reason); }
  [[noreturn]] void unexpected(const std::string& wanted) const;

 private:
  void skip_blank();
  void read_quoted();
  void read_number();
  void read_sign();

  Cursor cursor_;
  Kind kind_ = Kind::end;
  std::string text_;
  std::size_t line_ = 1;
};

}  // namespace modulo::formats
