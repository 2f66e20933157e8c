#include "syntax/recovery/advice.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <utility>

#include "syntax/grammar/keywords.hpp"
#include "syntax/recovery/suggest.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::syntax {
namespace {

struct Lookalike {
  char32_t code;
  std::string_view name;
  std::string_view meant;  // empty for a character that cannot be seen
};

constexpr auto kLookalikes = std::to_array<Lookalike>({
    {0x0060, "grave accent", "'"},
    {0x0085, "next line", "\n"},
    {0x00AD, "soft hyphen", ""},
    {0x00B4, "acute accent", "'"},
    {0x02BC, "modifier letter apostrophe", "'"},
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
    {0x201E, "double low-9 quotation mark", "\""},
    {0x2028, "line separator", "\n"},
    {0x2029, "paragraph separator", "\n"},
    {0x2032, "prime", "'"},
    {0x2033, "double prime", "''"},
    {0x2044, "fraction slash", "/"},
    {0x204E, "low asterisk", "*"},
    {0x2060, "word joiner", ""},
    {0x2061, "function application", ""},
    {0x2062, "invisible times", ""},
    {0x2063, "invisible separator", ""},
    {0x2064, "invisible plus", ""},
    {0x21D2, "rightwards double arrow", "=>"},
    {0x2212, "minus sign", "-"},
    {0x2215, "division slash", "/"},
    {0x2216, "set minus", "\\"},
    {0x2217, "asterisk operator", "*"},
    {0x2223, "divides", "|"},
    {0x2236, "ratio", ":"},
    {0x223C, "tilde operator", "~"},
    {0x2254, "colon equals", ":="},
    {0x27F5, "long leftwards arrow", "<-"},
    {0x27F6, "long rightwards arrow", "->"},
    {0x27F9, "long rightwards double arrow", "=>"},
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
    {"rwa", "rewrite"},
    {"erewrite", "rewrite"},
    {"simp_rw", "simplify"},
    {"aac_normalize", "normalise"},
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
    {"destruct", "cases"},
    {"rcases", "cases"},
    {"case_eq", "cases"},
    {"induct", "induction"},
    {"funext", "extensionality"},
    {"ext", "extensionality"},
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
    {"variables", "const"},
    {"parameters", "const"},
    {"fact", "theorem"},
    {"remark", "theorem"},
    {"hypothesis", "axiom"},
    {"example", "theorem"},
    {"corollary", "theorem"},
    {"proposition", "theorem"},
});

// Cyrillic and Greek letters, and the Latin ones that they are drawn like.
constexpr std::u32string_view kTwinLetters = U"аеорсухіАВЕКМНОРСТХοΑΒΕΖΗΙΚΜΝΟΡΤΥΧ";
constexpr std::string_view kLatinTwins = "aeopcyxiABEKMHOPCTXoABEZHIKMNOPTYX";
static_assert(kTwinLetters.size() == kLatinTwins.size());

// The longer opening marks come first.
constexpr auto kBlockComments = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"(**", "*)"}, {"(*", "*)"}, {"/--", "-/"}, {"/-!", "-/"}, {"/-", "-/"}, {"/**", "*/"}, {"/*", "*/"}});

const Lookalike* find_lookalike(char32_t code) {
  const auto* found = std::ranges::find(kLookalikes, code, &Lookalike::code);
  return found != kLookalikes.end() ? found : nullptr;
}

// What the keyboard has in place of this character, if anything.
std::optional<std::string> keyboard_form(char32_t code) {
  if (const Lookalike* known = find_lookalike(code)) return std::string(known->meant);
  if (const std::size_t twin = kTwinLetters.find(code); twin != std::u32string_view::npos) {
    return std::string(1, kLatinTwins[twin]);
  }
  const auto type = utf8proc_get_property(static_cast<utf8proc_int32_t>(code))->decomp_type;
  const bool is_ligature = code >= 0xFB00 && code <= 0xFB06;
  if (type != UTF8PROC_DECOMP_TYPE_FONT && type != UTF8PROC_DECOMP_TYPE_WIDE && type != UTF8PROC_DECOMP_TYPE_SMALL &&
      !is_ligature) {
    return std::nullopt;
  }
  std::array<utf8proc_int32_t, 4> parts{};
  utf8proc_decompose_char(static_cast<utf8proc_int32_t>(code), parts.data(), parts.size(),
                          static_cast<utf8proc_option_t>(UTF8PROC_DECOMPOSE | UTF8PROC_COMPAT), nullptr);
  std::string plain;
  for (const utf8proc_int32_t part : parts) {
    if (part != 0) append_utf8(plain, static_cast<char32_t>(part));
  }
  return plain;
}

std::string number_and_name(char32_t code) {
  const Lookalike* known = find_lookalike(code);
  return "U+" + hexadecimal(code, 4) + (known != nullptr ? " (" + std::string(known->name) + ")" : "");
}

std::string describe_invalid(Character character) {
  const std::string number = number_and_name(character.code);
  if (character.code == 0xFFFD) return "this character was lost when the text was decoded; type it again";
  if (character.kind == CharClass::mark) return "the combining character " + number + " follows no name or symbol";
  return "the invisible character " + number + " cannot stand outside a comment; delete it";
}

// A path between curly quotes is mended at both ends.
void mend_closing_quote(std::string_view text, Diagnostic& diagnostic) {
  constexpr std::string_view kClosingQuote = "”";
  const std::string_view rest = text.substr(diagnostic.span.end);
  const std::size_t length = rest.substr(0, rest.find_first_of("\r\n")).find(kClosingQuote);
  if (length == std::string_view::npos) return;
  diagnostic.replacement = '"' + std::string(rest.substr(0, length)) + '"';
  diagnostic.span.end += static_cast<Offset>(length + kClosingQuote.size());
}

std::string as_line_comments(std::string_view body) {
  std::string comments;
  while (!body.empty()) {
    std::string_view line = body.substr(0, body.find_first_of("\r\n"));
    body.remove_prefix(std::min(line.size() + 1, body.size()));
    line.remove_prefix(std::min(line.find_first_not_of(" \t"), line.size()));
    line = line.substr(0, line.find_last_not_of(" \t") + 1);
    if (!line.empty()) comments.append(comments.empty() ? "# " : "\n# ").append(line);
  }
  return comments;
}

Diagnostic wrong_comment_mark(std::string_view mark, Span span, std::string replacement) {
  return {span, Code::syntax, "a comment starts with `#`, not " + backquoted(mark), std::move(replacement)};
}

std::optional<Diagnostic> block_comment_at(std::string_view text, const Token& first) {
  constexpr std::size_t kLongestComment = 8192;
  const Offset begin = first.span.begin;
  const std::string_view rest = text.substr(begin, kLongestComment);
  if (rest.starts_with("(*)")) return std::nullopt;  // multiplication as a function
  for (const auto& [opening, closing] : kBlockComments) {
    if (!rest.starts_with(opening)) continue;
    const std::size_t end = rest.find(closing, opening.size());
    if (end == std::string_view::npos) {
      return first.starts_line ? std::optional(wrong_comment_mark(opening, {begin, begin + length_of(opening)}, "#"))
                               : std::nullopt;
    }
    Span span{begin, begin + static_cast<Offset>(end + closing.size())};
    std::string comments = as_line_comments(rest.substr(opening.size(), end - opening.size()));
    if (const Token next = next_token(text, span.end); next.kind != TokenKind::end && !next.starts_line) {
      span.end = next.span.begin;
      comments += '\n';
    }
    return wrong_comment_mark(opening, span, std::move(comments));
  }
  return std::nullopt;
}

}  // namespace

std::optional<Diagnostic> pasted_character(std::string_view text, const Token& token, Code code) {
  if (token.kind != TokenKind::symbol && token.kind != TokenKind::invalid) return std::nullopt;
  for (Offset offset = token.span.begin; offset < token.span.end;) {
    const Character character = character_at(text, offset);
    const Span span{offset, offset + character.length};
    offset = span.end;
    const std::optional<std::string> meant = keyboard_form(character.code);
    if (token.kind == TokenKind::invalid || meant == "") {
      return Diagnostic(span, Code::syntax, describe_invalid(character), meant.value_or(""));
    }
    if (!meant) continue;
    Diagnostic diagnostic(span, code,
                          backquoted(span.of(text)) + " is " + number_and_name(character.code) +
                              ", which means nothing here; did you mean " + backquoted(*meant) + "?",
                          meant);
    if (meant == "\"") mend_closing_quote(text, diagnostic);
    return diagnostic;
  }
  return std::nullopt;
}

std::string plain_spelling(std::string_view text) {
  if (is_ascii(text)) return std::string(text);
  std::string plain;
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    plain += keyboard_form(character.code).value_or(std::string(text.substr(offset, character.length)));
    offset += character.length;
  }
  return plain;
}

std::string pasted_note(std::string_view written, std::string_view meant) {
  for (std::size_t offset = 0; offset < written.size();) {
    const Character character = character_at(written, offset);
    const std::string_view pasted = written.substr(offset, character.length);
    offset += character.length;
    const std::optional<std::string> plain = keyboard_form(character.code);
    if (!plain || meant.find(pasted) != std::string_view::npos) continue;
    const std::string number = "U+" + hexadecimal(character.code, 4);
    return plain->empty() ? " (it holds the invisible " + number + ")"
                          : " (" + backquoted(pasted) + " is " + number + ", not " + backquoted(*plain) + ")";
  }
  return {};
}

std::optional<Diagnostic> foreign_comment(std::string_view text, const Token& token, const Notation& notation) {
  const std::size_t line_end = text.substr(0, token.span.begin).find_last_of("\r\n");
  const auto line_begin = static_cast<Offset>(line_end == std::string_view::npos ? 0 : line_end);
  constexpr Offset kLongestTypedLine = 2000;
  if (token.span.begin - line_begin > kLongestTypedLine) return std::nullopt;
  for (Token next = next_token(text, line_begin); next.kind != TokenKind::end && next.span.begin <= token.span.begin;
       next = next_token(text, next.span.end)) {
    const Offset begin = next.span.begin;
    const bool stands_apart = begin == 0 || static_cast<unsigned char>(text[begin - 1]) <= ' ';
    const bool holds_fault = next.span.contains(token.span.begin);
    if ((!stands_apart && !holds_fault) || notation.find(next.span.of(text)) != nullptr) continue;
    if (auto block = block_comment_at(text, next)) return block;
    const std::string_view rest = text.substr(begin);
    const bool is_sure = holds_fault || next.starts_line;
    if (rest.starts_with("-- ") || (is_sure && (rest.starts_with("--") || rest.starts_with("//")))) {
      return wrong_comment_mark(rest.substr(0, 2), {begin, begin + 2}, "#");
    }
    if (next.starts_line && rest.starts_with('%')) return wrong_comment_mark("%", {begin, begin + 1}, "#");
  }
  return std::nullopt;
}

bool starts_proof_line(std::string_view word) {
  const std::string ours = intended_keyword(word, false).value_or(std::string(word));
  return ours == "proof" || ours == "qed" || starts_step(ours) || word == "intros" || word == "intro" ||
         word == "now" || word == "|";
}

std::optional<std::string> intended_keyword(std::string_view word, bool misspelt) {
  std::string lowered(word);
  std::ranges::transform(lowered, lowered.begin(), ascii_lower);
  for (const auto& [foreign, ours] : kForeignWords) {
    if (foreign == lowered) return std::string(ours);
  }
  if (is_reserved(lowered)) return lowered == word ? std::nullopt : std::optional(lowered);
  if (!misspelt || word.size() < 3) return std::nullopt;
  Suggester suggester(word);
  for (const Keyword& keyword : keywords()) {
    if (keyword.role == Keyword::Role::other) continue;
    suggester.offer(keyword.word);
    if (!keyword.other_spelling.empty()) suggester.offer(keyword.other_spelling);
  }
  return suggester.best();
}

std::string hexadecimal(std::uint32_t value, std::size_t digits) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string text;
  for (; value != 0 || text.size() < digits; value /= 16) text.insert(text.begin(), kDigits[value % 16]);
  return text;
}

}  // namespace modulo::syntax
