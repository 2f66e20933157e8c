// A position in a decoded input, which knows its line.
#pragma once

#include <cstddef>
#include <cstdint>
#include <deque>
#include <string>
#include <string_view>

#include "formats/import.hpp"
#include "formats/problem/problem.hpp"

namespace modulo::formats {

class Cursor {
 public:
  // Throws Refusal if the input cannot be decoded.
  explicit Cursor(const Input& input);

  [[nodiscard]] bool at_end() const { return offset_ == text_.size(); }
  [[nodiscard]] std::string_view rest() const { return std::string_view(text_).substr(offset_); }
  [[nodiscard]] std::size_t line() const { return line_; }
  [[nodiscard]] Location location(std::size_t line) const { return {file_, line}; }

  // Each view lives as long as the cursor.
  std::string_view take(std::size_t length);
  // Up to white space or one of `stops`.
  std::string_view take_word(std::string_view stops);
  std::string_view take_until(std::string_view stops) { return take(rest().find_first_of(stops)); }
  std::string_view take_while(std::string_view set) { return take(rest().find_first_not_of(set)); }
  // Passes white space and the comments that run from `marker` to the end of a line.
  void skip_blank(char marker);
  // Passes that many bytes of comment, whose lines may start with `marker`.
  void skip_comment(std::size_t length, char marker);
  // The prose of the comments passed and not yet taken, as far as those that start on that line.
  Comments take_comments(std::size_t last_line = SIZE_MAX);

  [[noreturn]] void refuse(std::size_t line, const std::string& reason) const { throw Refusal(location(line), reason); }
  void check_nesting(std::size_t depth) const;

 private:
  struct Comment {
    std::size_t line;
    std::string prose;
  };

  std::string file_;
  std::string text_;
  std::size_t offset_ = 0;
  std::size_t line_ = 1;
  std::deque<Comment> comments_;
};

// In backquotes, and cut short if it is long.
std::string cited(std::string_view text);

}  // namespace modulo::formats
