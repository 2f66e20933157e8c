#include "syntax/grammar/keywords.hpp"

#include <algorithm>
#include <array>

namespace modulo::syntax {
namespace {

constexpr auto kItemWords = std::to_array<std::string_view>(
    {"import", "sort", "const", "op", "relation", "proper", "instance", "axiom", "theorem", "rules", "show", "lemma"});
constexpr auto kStepWords =
    std::to_array<std::string_view>({"rewrite", "instances", "reflexivity", "normalise", "symmetry", "transitivity",
                                     "calc", "apply", "have", "simplify", "congruence", "admit", "normalize"});
constexpr auto kOtherReserved =
    std::to_array<std::string_view>({"forall", "proof", "qed", "by", "with", "in", "=", "=>", ":", ":=", "_", "∀",
                                     "data", "define", "theory", "end", "induction", "case"});

// By first byte, a bit for each length of a reserved word. Most names are ruled out by these alone.
constexpr auto kReservedLengths = [] {
  std::array<std::uint32_t, 256> lengths{};
  for (const auto words : {std::span<const std::string_view>(kItemWords), {kStepWords}, {kOtherReserved}}) {
    for (const std::string_view word : words) lengths.at(static_cast<unsigned char>(word[0])) |= 1U << word.size();
  }
  return lengths;
}();

// The last word of each list is another spelling of `respelled`.
template <class Kind>
std::optional<Kind> kind_of_word(std::span<const std::string_view> words, std::string_view word, Kind respelled) {
  const auto found = std::find(words.begin(), words.end(), word);
  if (found == words.end()) return std::nullopt;
  return found + 1 == words.end() ? respelled : static_cast<Kind>(found - words.begin());
}

}  // namespace

std::optional<ItemKind> item_kind(std::string_view word) {
  return kind_of_word(kItemWords, word, ItemKind::theorem);
}

std::optional<StepKind> step_kind(std::string_view word) {
  return kind_of_word(kStepWords, word, StepKind::normalise);
}

bool is_reserved(std::string_view spelling) {
  if (spelling.empty() || spelling.size() >= 32) return false;
  if ((kReservedLengths[static_cast<unsigned char>(spelling[0])] >> spelling.size() & 1U) == 0) return false;
  return item_kind(spelling) || step_kind(spelling) ||
         std::find(kOtherReserved.begin(), kOtherReserved.end(), spelling) != kOtherReserved.end();
}

bool ends_statement(std::string_view word) {
  return word == "proof" || word == "by" || word == "qed" || step_kind(word);
}

std::span<const std::string_view> item_words() {
  return kItemWords;
}

std::span<const std::string_view> step_words() {
  return kStepWords;
}

}  // namespace modulo::syntax
