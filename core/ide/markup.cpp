#include "ide/markup.hpp"

#include <algorithm>
#include <string_view>

namespace modulo::ide {
namespace {

// Line ends become "\n", and other control characters spaces.
void drop_control_characters(std::string& text) {
  std::size_t kept = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char next = text[i];
    if (next == '\r' && i + 1 < text.size() && text[i + 1] == '\n') continue;
    const bool is_control = static_cast<unsigned char>(next) < ' ' || next == '\x7f';
    if (next == '\r' || next == '\n') {
      text[kept++] = '\n';
    } else {
      text[kept++] = is_control ? ' ' : next;
    }
  }
  text.resize(kept);
}

// Whether `next` could mean something to Markdown after `line`, the text before it on its line.
bool needs_backslash(std::string_view line, char next) {
  if (std::string_view("\\`*_[]<>&~|$#@").find(next) != std::string_view::npos) return true;
  if (next == '-' || next == '+' || next == '=') return line.empty();
  if (next == '/') return line.ends_with(':');  // a bare address would become a link
  if (next != '.' && next != ')') return false;
  const auto is_w = [](char letter) { return letter == 'w' || letter == 'W'; };
  if (line.size() >= 3 && std::all_of(line.end() - 3, line.end(), is_w)) return true;
  constexpr std::size_t kLongestListNumber = 9;
  return !line.empty() && line.size() <= kLongestListNumber &&
         line.find_first_not_of("0123456789") == std::string_view::npos;
}

std::string escape_paragraph(std::string_view text) {
  std::string escaped;
  std::size_t line_start = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (i == line_start && text[i] == ' ') {  // indentation would start a code block
      ++line_start;
      continue;
    }
    if (needs_backslash(text.substr(line_start, i - line_start), text[i])) escaped += '\\';
    escaped += text[i];
    if (text[i] == '\n') line_start = i + 1;
  }
  return escaped;
}

std::string fence_code(const std::string& code) {
  std::size_t longest = 2;
  std::size_t run = 0;
  for (const char next : code) {
    run = next == '`' ? run + 1 : 0;
    longest = std::max(longest, run);
  }
  const std::string fence(longest + 1, '`');
  return fence + "modulo\n" + code + "\n" + fence;
}

}  // namespace

void Markup::add(Kind kind, std::string text) {
  drop_control_characters(text);
  text.erase(text.find_last_not_of(" \n") + 1);
  if (!text.empty()) blocks_.push_back({kind, std::move(text)});
}

std::string Markup::markdown() const {
  std::string text;
  Kind last = Kind::paragraph;
  for (const Block& block : blocks_) {
    if (!text.empty()) text += "\n\n";
    // Editors draw no edge around code, so two blocks would read as one.
    if (std::exchange(last, block.kind) == Kind::code && block.kind == Kind::code) text += "---\n\n";
    text += block.kind == Kind::code ? fence_code(block.text) : escape_paragraph(block.text);
  }
  return text;
}

std::string Markup::plain_text() const {
  std::string text;
  for (const Block& block : blocks_) {
    // A paragraph that ends in a colon introduces the next block.
    if (!text.empty()) text += text.ends_with(':') ? "\n" : "\n\n";
    text += block.text;
  }
  return text;
}

}  // namespace modulo::ide
