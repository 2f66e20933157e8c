#include "formats/coq/identifiers.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <map>
#include <utility>

#include "syntax/text/characters.hpp"

namespace modulo::coq {
namespace {

// Coq's keywords, `Inline`, which it reads as an option of `Variable`, Rocq's `is` and `of`, and words that a reader
// may search the file for. tests/coq/test_awkward.py tries every word of Coq's grammar as a name.
constexpr std::string_view kUnusable =
    " _ as at by cofix else end exists exists2 fix for forall fun if IF in lazymatch let ltac ltac2 match mod"
    " multimatch return then using where with Prop SProp Set Type Axiom CoFixpoint Definition Fixpoint Hypothesis"
    " Parameter Theorem Variable Inline is of Admitted admit give_up Abort Unset Axioms Parameters Conjecture"
    " Conjectures ";

using CodeRange = std::pair<char32_t, char32_t>;

// Coq's tables of letters lag behind Unicode's, so only these are kept.
bool starts_identifier(char32_t code) {
  static constexpr auto kLetters = std::to_array<CodeRange>({{'A', 'Z'},
                                                             {'a', 'z'},
                                                             {'_', '_'},
                                                             {0xC0, 0xD6},
                                                             {0xD8, 0xF6},
                                                             {0xF8, 0x17F},
                                                             {0x391, 0x3A1},
                                                             {0x3A3, 0x3CE},
                                                             {0x400, 0x481},
                                                             {0x5D0, 0x5EA},
                                                             {0x2102, 0x2102},
                                                             {0x210A, 0x2113},
                                                             {0x2115, 0x2115},
                                                             {0x2119, 0x211D},
                                                             {0x2124, 0x2124},
                                                             {0x3041, 0x3094},
                                                             {0x30A1, 0x30FA},
                                                             {0x4E00, 0x9FA5},
                                                             {0x1D400, 0x1D6A3}});
  return std::ranges::any_of(kLetters, [&](CodeRange range) { return range.first <= code && code <= range.second; });
}

bool continues_identifier(char32_t code) {
  return starts_identifier(code) || code == '\'' || (code >= '0' && code <= '9') || (code >= U'₀' && code <= U'₉');
}

std::string word_for(std::string_view spelling, std::string_view otherwise) {
  static const std::map<std::string_view, std::string_view> words{
      {"0", "zero"},   {"1", "one"},    {"2", "two"},   {"+", "add"},    {"-", "minus"}, {"*", "mul"},
      {"/", "div"},    {"^", "pow"},    {"++", "app"},  {"::", "cons"},  {";", "seq"},   {"<", "lt"},
      {">", "gt"},     {"<=", "le"},    {">=", "ge"},   {"=", "eq"},     {"==", "eqv"},  {"~", "sim"},
      {"&", "amp"},    {"&&", "andb"},  {"|", "bar"},   {"||", "orb"},   {"!", "bang"},  {".", "dot"},
      {"\\", "diff"},  {"/\\", "and"},  {"\\/", "or"},  {"->", "arrow"}, {"@", "at"},    {":", "colon"},
      {"∧", "and"},    {"∨", "or"},     {"¬", "not"},   {"∩", "inter"},  {"∪", "union"}, {"∅", "empty"},
      {"⊓", "meet"},   {"⊔", "join"},   {"⊤", "top"},   {"⊥", "bottom"}, {"≤", "le"},    {"≥", "ge"},
      {"⊆", "subset"}, {"∈", "member"}, {"∘", "comp"},  {"·", "dot"},    {"×", "times"}, {"⊕", "oplus"},
      {"⊗", "otimes"}, {"≈", "approx"}, {"≡", "equiv"}, {"⁻¹", "inv"},   {"⋆", "star"},  {"→", "arrow"}};
  const auto found = words.find(spelling);
  return std::string(found != words.end() ? found->second : otherwise);
}

}  // namespace

std::string identifier(std::string_view spelling) {
  std::string name = word_for(spelling, "");
  for (std::size_t at = name.empty() ? 0 : spelling.size(); at < spelling.size();) {
    const syntax::Character character = syntax::character_at(spelling, at);
    const std::string_view bytes = spelling.substr(at, character.length);
    if (continues_identifier(character.code)) {
      name.append(at == 0 && !starts_identifier(character.code) ? "n" : "").append(bytes);
    } else {
      name += (at == 0 ? "" : "_") + word_for(bytes, fmt::format("u{:x}", unsigned{character.code}));
    }
    at += character.length;
  }
  return name.empty() || kUnusable.find(" " + name + " ") != std::string_view::npos ? name + "_'" : name;
}

bool Identifiers::is_taken(const std::string& name) const {
  return taken_.contains(name) || (outer_ != nullptr && outer_->is_taken(name));
}

std::string Identifiers::fresh(std::string_view spelling) {
  const std::string base = identifier(spelling);
  std::string name = base;
  while (is_taken(name)) name = fmt::format("{}_{}", base, ++taken_[base] + 1);
  taken_.emplace(name, 0);
  return name;
}

}  // namespace modulo::coq
