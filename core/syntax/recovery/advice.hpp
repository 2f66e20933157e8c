// Explains text that was pasted from a paper, or written in the manner of another prover.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "syntax/diagnostic.hpp"
#include "syntax/grammar/notation.hpp"
#include "syntax/text/token.hpp"

namespace modulo::syntax {

// An error on the first character of `token` that is invisible or only looks like one of the keyboard's.
std::optional<Diagnostic> pasted_character(std::string_view text, const Token& token, Code code);

// An error on another language's comment mark, if an undeclared one stands on the line of `token` and not after it.
std::optional<Diagnostic> foreign_comment(std::string_view text, const Token& token, const Notation& notation);

// The keyword that `word` stands for: one in another case, another prover's or, if `misspelt`, one that is near.
std::optional<std::string> intended_keyword(std::string_view word, bool misspelt);

// Whether a line of a proof can start with this word, here or in another prover.
bool starts_proof_line(std::string_view word);

// With the keyboard's characters for those that only look like them: `𝑎`, a Cyrillic `а`, the ligature `ﬁ`.
std::string plain_spelling(std::string_view text);
// " (`𝑎` is U+1D44E, not `a`)" for the first such character that `written` has and `meant` lacks, or nothing.
std::string pasted_note(std::string_view written, std::string_view meant);

constexpr char ascii_lower(char byte) {
  return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte - 'A' + 'a') : byte;
}

// In capitals, with at least this many digits.
std::string hexadecimal(std::uint32_t value, std::size_t digits);

}  // namespace modulo::syntax
