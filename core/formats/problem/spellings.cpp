#include "formats/problem/spellings.hpp"

#include <array>
#include <string_view>

#include "syntax/grammar/keywords.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::formats {
namespace {

std::string word_for(char32_t code) {
  constexpr std::u32string_view kSigns = U"+-*/\\<>=.,:;!?@#$%^&|~'";
  constexpr auto kWords = std::to_array<std::string_view>(
      {"plus", "minus", "times", "slash", "backslash", "lt",      "gt",    "eq",  "dot", "comma", "colon", "semicolon",
       "bang", "query", "at",    "hash",  "dollar",    "percent", "caret", "amp", "bar", "tilde", "prime"});
  static_assert(kSigns.size() == kWords.size());
  const std::size_t index = kSigns.find(code);
  return index == std::u32string_view::npos ? "" : std::string(kWords.at(index));
}

// Signs become words, as in `_plus_` for `_+_`. Anything else that a name cannot hold only separates words.
std::string spelled_out(const std::string& original) {
  if (syntax::is_name(original)) return original;
  std::string name;
  bool in_word = false;
  const auto append = [&](std::string_view part) {
    if (!in_word && !name.empty() && !name.ends_with('_') && !part.starts_with('_')) name += '_';
    name += part;
  };
  for (std::size_t offset = 0; offset < original.size();) {
    const syntax::Character character = syntax::character_at(original, offset);
    const bool is_letter = character.kind == syntax::CharClass::letter;
    if (is_letter) {
      append(std::string_view(original).substr(offset, character.length));
    } else {
      in_word = false;
      if (const std::string word = word_for(character.code); !word.empty()) append(word);
    }
    in_word = is_letter;
    offset += character.length;
  }
  return name;
}

}  // namespace

std::vector<std::string> Spellings::name_all(const std::vector<std::string>& originals) {
  std::vector<std::string> names;
  names.reserve(originals.size());
  for (const std::string& original : originals) {
    const bool keeps = syntax::is_name(original) && syntax::to_nfc(original) == original && reserve(original);
    names.push_back(keeps ? original : "");
  }
  for (std::size_t index = 0; index < names.size(); ++index) {
    if (names[index].empty()) names[index] = name(originals[index]);
  }
  return names;
}

std::string Spellings::name(const std::string& original) {
  std::string base = syntax::to_nfc(spelled_out(original));
  if (!syntax::is_name(base)) base = "symbol";
  std::string candidate = syntax::is_reserved(base) ? base + "_" : base;
  while (!reserve(candidate)) candidate = base + "_" + std::to_string(++clashes_[base] + 1);
  return candidate;
}

bool Spellings::reserve(const std::string& name) {
  if (syntax::is_reserved(name) || (outer_ != nullptr && outer_->taken_.contains(name))) return false;
  return taken_.insert(name).second;
}

}  // namespace modulo::formats
