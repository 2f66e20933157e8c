#include "formats/problem/cursor.hpp"

#include <algorithm>
#include <utility>

#include "syntax/recovery/advice.hpp"
#include "syntax/text/characters.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::formats {

namespace {

// No-break spaces count, as in a script.
bool is_blank_at(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return false;
  const syntax::CharClass kind = syntax::character_at(text, offset).kind;
  return kind == syntax::CharClass::space || kind == syntax::CharClass::line_end;
}

// A run of dashes is an ornament, but a single one may be a minus sign.
std::string_view prose_of(std::string_view line, char marker) {
  const auto strip = [&](std::string_view set) {
    line.remove_prefix(std::min(line.find_first_not_of(set), line.size()));
  };
  strip(std::string{marker, ' ', '\t'});
  if (line.starts_with("--")) strip("-");
  strip(" \t");
  return line;
}

}  // namespace

Cursor::Cursor(const Input& input) : file_(input.file) {
  syntax::Decoded decoded = syntax::decode(input.bytes);
  text_ = std::move(decoded.text);
  if (decoded.error) {
    take(decoded.error->span.begin);
    refuse(line_, decoded.error->message);
  }
}

std::string_view Cursor::take(std::size_t length) {
  const std::string_view taken = rest().substr(0, length);
  for (const char byte : taken) {
    ++offset_;
    if (byte == '\n' || (byte == '\r' && !rest().starts_with('\n'))) ++line_;
  }
  return taken;
}

std::string_view Cursor::take_word(std::string_view stops) {
  std::size_t length = 0;
  while (length < rest().size() && !is_blank_at(rest(), length) &&
         stops.find(rest()[length]) == std::string_view::npos) {
    const syntax::Character next = syntax::character_at(rest(), length);
    if (next.kind == syntax::CharClass::invalid) {
      refuse(line_, "delete the invisible character U+" + syntax::hexadecimal(next.code, 4));
    }
    length += next.length;
  }
  return take(length);
}

void Cursor::skip_blank(char marker) {
  while (true) {
    while (is_blank_at(rest(), 0)) take(syntax::character_at(rest(), 0).length);
    if (!rest().starts_with(marker)) return;
    skip_comment(rest().find_first_of("\r\n"), marker);
  }
}

void Cursor::skip_comment(std::size_t length, char marker) {
  const std::size_t line = line_;
  for (std::string_view text = take(length); !text.empty();) {
    const std::string_view first = text.substr(0, text.find_first_of("\r\n"));
    if (const std::string_view prose = prose_of(first, marker); !prose.empty())
      comments_.push_back({line, std::string(prose)});
    text.remove_prefix(std::min(first.size() + 1, text.size()));
  }
}

Comments Cursor::take_comments(std::size_t last_line) {
  Comments taken;
  for (; !comments_.empty() && comments_.front().line <= last_line; comments_.pop_front()) {
    taken.push_back(std::move(comments_.front().prose));
  }
  return taken;
}

void Cursor::check_nesting(std::size_t depth) const {
  if (depth > kMaxNesting) refuse(line_, "this is nested more than " + std::to_string(kMaxNesting) + " deep");
}

std::string cited(std::string_view text) {
  constexpr std::size_t kLongest = 80;
  if (text.size() <= kLongest) return "`" + std::string(text) + "`";
  return "`" + std::string(text.substr(0, syntax::character_start(text, kLongest))) + "…`";
}

}  // namespace modulo::formats
