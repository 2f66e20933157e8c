#include "convert/cursor.hpp"

#include <utility>

#include "syntax/characters.hpp"
#include "syntax/encoding.hpp"

namespace modulo::convert {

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

void Cursor::skip_blank(char marker, std::vector<std::string>& comments) {
  const std::string ornament = {marker, '-', ' ', '\t'};
  while (true) {
    take_while(" \t\r\n\f\v");
    if (!rest().starts_with(marker)) return;
    take_while(ornament);
    if (const std::string_view prose = take_until("\r\n"); !prose.empty()) comments.emplace_back(prose);
  }
}

void Cursor::check_nesting(std::size_t depth) const {
  if (depth > kMaxNesting) refuse(line_, "this is nested more than " + std::to_string(kMaxNesting) + " deep");
}

std::string cited(std::string_view text) {
  constexpr std::size_t kLongest = 80;
  if (text.size() <= kLongest) return "`" + std::string(text) + "`";
  return "`" + std::string(text.substr(0, syntax::character_start(text, kLongest))) + "…`";
}

}  // namespace modulo::convert
