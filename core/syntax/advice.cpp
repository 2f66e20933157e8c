#include "syntax/advice.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "syntax/characters.hpp"
#include "syntax/suggest.hpp"
#include "syntax/words.hpp"

namespace modulo::syntax {
namespace {

struct Lookalike {
  char32_t code;
  std::string_view name;
  std::string_view meant;  // empty for a character that cannot be seen
};

constexpr auto kLookalikes = std::to_array<Lookalike>({
    {0x00AD, "soft hyphen", ""},
    {0x00B4, "acute accent", "'"},
    {0x200B, "zero-width space", ""},
    {0x200C, "zero-width non-joiner", ""},
    {0x200D, "zero-width joiner", ""},
    {0x200E, "left-to-right mark", ""},
    {0x200F, "right-to-left mark", ""},
    {0x2010, "hyphen", "-"},
    {0x2011, "non-breaking hyphen", "-"},
    {0x2012, "figure dash", "-"},
    {0x2013, "en dash", "-"},
    {0x2014, "em dash", "-"},
    {0x2018, "left single quotation mark", "'"},
    {0x2019, "right single quotation mark", "'"},
    {0x201C, "left double quotation mark", "\""},
    {0x201D, "right double quotation mark", "\""},
    {0x2028, "line separator", "\n"},
    {0x2029, "paragraph separator", "\n"},
    {0x2032, "prime", "'"},
    {0x2044, "fraction slash", "/"},
    {0x2060, "word joiner", ""},
    {0x2061, "function application", ""},
    {0x2062, "invisible times", ""},
    {0x21D2, "rightwards double arrow", "=>"},
    {0x2212, "minus sign", "-"},
    {0x2215, "division slash", "/"},
    {0x2216, "set minus", "\\"},
    {0x2217, "asterisk operator", "*"},
    {0x2223, "divides", "|"},
    {0x2236, "ratio", ":"},
    {0x223C, "tilde operator", "~"},
    {0x2254, "colon equals", ":="},
    {0xFE0F, "variation selector", ""},
    {0xFEFF, "byte-order mark", ""},
    {0xFF08, "full-width left parenthesis", "("},
    {0xFF09, "full-width right parenthesis", ")"},
    {0xFF0B, "full-width plus sign", "+"},
    {0xFF0C, "full-width comma", ","},
    {0xFF1A, "full-width colon", ":"},
    {0xFF1D, "full-width equals sign", "="},
});

constexpr auto kForeignWords = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"aac_rewrite", "rewrite"},
    {"aacu_rewrite", "rewrite"},
    {"setoid_rewrite", "rewrite"},
    {"rw", "rewrite"},
    {"erw", "rewrite"},
    {"aac_instances", "instances"},
    {"aacu_instances", "instances"},
    {"aac_reflexivity", "reflexivity"},
    {"ac_rfl", "reflexivity"},
    {"rfl", "reflexivity"},
    {"refl", "reflexivity"},
    {"aac_normalise", "normalise"},
    {"ac_nf", "normalise"},
    {"symm", "symmetry"},
    {"trans", "transitivity"},
    {"exact", "apply"},
    {"eapply", "apply"},
    {"assert", "have"},
    {"simp", "simplify"},
    {"simpl", "simplify"},
    {"autorewrite", "simplify"},
    {"congr", "congruence"},
    {"sorry", "admit"},
    {"admitted", "admit"},
    {"begin", "proof"},
    {"end", "qed"},
    {"done", "qed"},
    {"defined", "qed"},
    {"require", "import"},
    {"include", "import"},
    {"constant", "const"},
    {"parameter", "const"},
    {"variable", "const"},
    {"hypothesis", "axiom"},
    {"example", "theorem"},
    {"corollary", "theorem"},
    {"proposition", "theorem"},
});

std::string describe_invalid(Character character, const std::string& number) {
  if (character.code == 0xFFFD) return "this character was lost when the text was decoded; type it again";
  if (character.kind == CharClass::mark) return "the combining character " + number + " follows no name or symbol";
  return "the invisible character " + number + " cannot stand outside a comment; delete it";
}

}  // namespace

std::optional<Diagnostic> pasted_character(std::string_view text, const Token& token, Code code) {
  if (token.kind != TokenKind::symbol && token.kind != TokenKind::invalid) return std::nullopt;
  for (Offset offset = token.span.begin; offset < token.span.end;) {
    const Character character = character_at(text, offset);
    const Span span{offset, offset + character.length};
    offset = span.end;
    const auto* known = std::find_if(kLookalikes.begin(), kLookalikes.end(),
                                     [&](const Lookalike& entry) { return entry.code == character.code; });
    if (known == kLookalikes.end() && token.kind != TokenKind::invalid) continue;
    std::string number = "U+" + hexadecimal(character.code, 4);
    if (known != kLookalikes.end()) number.append(" (").append(known->name).append(")");
    const std::string meant(known != kLookalikes.end() ? known->meant : "");
    if (token.kind == TokenKind::invalid || meant.empty()) {
      return Diagnostic(span, Code::syntax, describe_invalid(character, number), meant);
    }
    return Diagnostic(span, code,
                      backquoted(span.of(text)) + " is " + number + ", which means nothing here; did you mean " +
                          backquoted(meant) + "?",
                      meant);
  }
  return std::nullopt;
}

std::optional<Diagnostic> foreign_comment(std::string_view text, const Token& token, const Notation& notation) {
  const std::size_t line_end = text.substr(0, token.span.begin).find_last_of("\r\n");
  const auto line_begin = static_cast<Offset>(line_end == std::string_view::npos ? 0 : line_end + 1);
  for (Token next = next_token(text, line_begin); next.kind != TokenKind::end && next.span.begin <= token.span.begin;
       next = next_token(text, next.span.end)) {
    const std::string_view rest = text.substr(next.span.begin);
    const bool stands_apart = next.span.begin == line_begin || text[next.span.begin - 1] <= ' ';
    const bool holds_fault = next.span.contains(token.span.begin);
    const bool is_line_mark =
        rest.starts_with("-- ") || (holds_fault && (rest.starts_with("--") || rest.starts_with("//")));
    const bool is_block_mark = rest.starts_with("(* ") || rest.starts_with("/* ") || rest.starts_with("/- ");
    if (!stands_apart || (!is_line_mark && !is_block_mark)) continue;
    if (notation.find(next.span.of(text)) != nullptr) continue;
    return Diagnostic({next.span.begin, next.span.begin + 2}, Code::syntax,
                      "a comment starts with `#`, not " + backquoted(rest.substr(0, 2)), "#");
  }
  return std::nullopt;
}

std::optional<std::string> intended_keyword(std::string_view word, bool misspelt) {
  std::string lowered(word);
  for (char& letter : lowered) letter = letter >= 'A' && letter <= 'Z' ? static_cast<char>(letter - 'A' + 'a') : letter;
  for (const auto& [foreign, ours] : kForeignWords) {
    if (foreign == lowered) return std::string(ours);
  }
  if (is_reserved(lowered)) return lowered == word ? std::nullopt : std::optional(lowered);
  if (!misspelt || word.size() < 3) return std::nullopt;
  Suggester suggester(word);
  for (const std::string_view keyword : item_words()) suggester.offer(keyword);
  for (const std::string_view keyword : step_words()) suggester.offer(keyword);
  suggester.offer("proof");
  suggester.offer("qed");
  return suggester.best();
}

std::string hexadecimal(std::uint32_t value, std::size_t digits) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string text;
  for (; value != 0 || text.size() < digits; value /= 16) text.insert(text.begin(), kDigits[value % 16]);
  return text;
}

}  // namespace modulo::syntax
