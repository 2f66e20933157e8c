// What each character is to the language.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace modulo::syntax {

enum class CharClass : std::uint8_t {
  space,        // tabs and no-break spaces too
  line_end,     // LF or CR
  letter,       // or digit, subscript or `_`
  quote,        // '
  mark,         // an accent or stroke that belongs to the character before it
  symbol,       // superscripts too
  punctuation,  // ( ) , # "
  invalid,      // controls, invisible characters, and bytes that are not UTF-8
};

struct Character {
  char32_t code;  // U+FFFD for a byte that is not UTF-8
  std::uint8_t length;
  CharClass kind;
};

inline constexpr std::array<CharClass, 128> kAsciiClasses = [] {
  std::array<CharClass, 128> classes{};
  const auto set = [&](std::string_view members, CharClass kind) {
    for (const char member : members) classes.at(static_cast<std::size_t>(member)) = kind;
  };
  classes.fill(CharClass::invalid);
  std::fill(classes.begin() + '!', classes.begin() + '~' + 1, CharClass::symbol);
  set("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_", CharClass::letter);
  set(" \t\f\v", CharClass::space);
  set("\r\n", CharClass::line_end);
  set("'", CharClass::quote);
  set("(),#\"", CharClass::punctuation);
  return classes;
}();

// One that is not ASCII.
Character wide_character_at(std::string_view text, std::size_t offset);
// `offset` must be inside the text.
inline Character character_at(std::string_view text, std::size_t offset) {
  const auto first = static_cast<unsigned char>(text[offset]);
  return first < kAsciiClasses.size() ? Character{first, 1, kAsciiClasses[first]} : wide_character_at(text, offset);
}
// The start of the character that holds `offset`.
std::size_t character_start(std::string_view text, std::size_t offset);
void append_utf8(std::string& text, char32_t code);

bool is_ascii(std::string_view text);
// A quick test that may miss: text that passes is in NFC, and holds no combining mark.
bool is_plainly_nfc(std::string_view text);
// Text that is not UTF-8 comes back as it is.
std::string to_nfc(std::string_view text);
// Columns on a terminal.
std::size_t display_width(std::string_view text);

// Whether the whole text is one name, or one run of symbol characters. It may still be reserved.
bool is_name(std::string_view text);
bool is_symbol(std::string_view text);

// Tells a spelling that is a name from one that is a symbol.
inline bool starts_with_letter(std::string_view text) {
  return !text.empty() && character_at(text, 0).kind == CharClass::letter;
}

}  // namespace modulo::syntax
