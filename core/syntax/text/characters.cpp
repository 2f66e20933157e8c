#include "syntax/text/characters.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cstdlib>
#include <memory>

#include "syntax/text/token.hpp"

namespace modulo::syntax {
namespace {

constexpr char32_t kReplacementCharacter = 0xFFFD;

CharClass classify(char32_t code) {
  if (code == kReplacementCharacter) return CharClass::invalid;
  const utf8proc_property_t& property = *utf8proc_get_property(static_cast<utf8proc_int32_t>(code));
  if (property.decomp_type == UTF8PROC_DECOMP_TYPE_SUPER) return CharClass::symbol;
  if (property.decomp_type == UTF8PROC_DECOMP_TYPE_SUB) return CharClass::letter;
  switch (property.category) {
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_LO:
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_NL:
      return CharClass::letter;
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_ME:
      return CharClass::mark;
    case UTF8PROC_CATEGORY_ZS:
      return CharClass::space;
    case UTF8PROC_CATEGORY_ZL:
    case UTF8PROC_CATEGORY_ZP:
    case UTF8PROC_CATEGORY_CC:
    case UTF8PROC_CATEGORY_CF:
      return CharClass::invalid;
    default:
      return CharClass::symbol;
  }
}

const utf8proc_uint8_t* bytes_of(std::string_view text) {
  return reinterpret_cast<const utf8proc_uint8_t*>(text.data());
}

bool is_single_token(std::string_view text, TokenKind kind) {
  const Token token = next_token(text, 0);
  return token.kind == kind && token.span.size() == text.size();
}

}  // namespace

Character wide_character_at(std::string_view text, std::size_t offset) {
  utf8proc_int32_t code = 0;
  const auto length =
      utf8proc_iterate(bytes_of(text) + offset, static_cast<utf8proc_ssize_t>(text.size() - offset), &code);
  if (length <= 0) return {kReplacementCharacter, 1, CharClass::invalid};
  return {static_cast<char32_t>(code), static_cast<std::uint8_t>(length), classify(static_cast<char32_t>(code))};
}

std::size_t character_start(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return text.size();
  for (std::size_t back = 1; back <= 3 && back <= offset; ++back) {
    if (character_at(text, offset - back).length > back) return offset - back;
  }
  return offset;
}

void append_utf8(std::string& text, char32_t code) {
  std::array<utf8proc_uint8_t, 4> bytes{};
  const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
  text.append(bytes.begin(), bytes.begin() + length);
}

bool is_ascii(std::string_view text) {
  return std::all_of(text.begin(), text.end(), [](char byte) { return static_cast<unsigned char>(byte) < 0x80; });
}

bool is_plainly_nfc(std::string_view text) {
  for (std::size_t offset = 0; offset < text.size();) {
    if (static_cast<unsigned char>(text[offset]) < 0x80) {
      ++offset;
      continue;
    }
    const Character character = character_at(text, offset);
    const utf8proc_property_t& property = *utf8proc_get_property(static_cast<utf8proc_int32_t>(character.code));
    const bool decomposes = property.decomp_type == 0 && property.decomp_seqindex != UINT16_MAX;
    const bool is_jamo = character.code >= 0x1100 && character.code <= 0x11FF;
    if (character.kind == CharClass::mark || decomposes || is_jamo) return false;
    offset += character.length;
  }
  return true;
}

std::string to_nfc(std::string_view text) {
  // Ordering a pile of accents takes quadratic time, and no writing system needs one this high.
  constexpr std::size_t kMostMarks = 256;
  if (is_plainly_nfc(text)) return std::string(text);
  for (std::size_t offset = 0, marks = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    marks = character.kind == CharClass::mark ? marks + 1 : 0;
    if (marks > kMostMarks) return std::string(text);
    offset += character.length;
  }
  utf8proc_uint8_t* result = nullptr;
  const auto length = utf8proc_map(bytes_of(text), static_cast<utf8proc_ssize_t>(text.size()), &result,
                                   static_cast<utf8proc_option_t>(UTF8PROC_STABLE | UTF8PROC_COMPOSE));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(result, std::free);
  return length < 0 ? std::string(text) : std::string(result, result + length);
}

std::size_t display_width(std::string_view text) {
  std::size_t width = 0;
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    width += static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(character.code)));
    offset += character.length;
  }
  return width;
}

bool is_name(std::string_view text) {
  return is_single_token(text, TokenKind::name);
}

bool is_symbol(std::string_view text) {
  return is_single_token(text, TokenKind::symbol);
}

}  // namespace modulo::syntax
