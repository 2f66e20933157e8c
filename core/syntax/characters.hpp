// What each character is to the language.
#pragma once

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

// `offset` must be inside the text.
Character character_at(std::string_view text, std::size_t offset);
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
