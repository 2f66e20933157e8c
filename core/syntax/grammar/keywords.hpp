// The reserved words.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace modulo::syntax {

enum class ItemKind : std::uint8_t {
  import,
  sort,
  constant,
  op,
  relation,
  proper,
  instance,
  axiom,
  theorem,
  rules,
  show,
  stray,  // text before the first item
};

enum class StepKind : std::uint8_t {
  rewrite,
  instances,
  reflexivity,
  normalise,
  symmetry,
  transitivity,
  calc,
  apply,
  have,
  simplify,
  congruence,
  admit,
  unknown,  // text in a proof that starts with no step's word
};

std::optional<ItemKind> item_kind(std::string_view word);
std::optional<StepKind> step_kind(std::string_view word);
// Words, and `=`, `=>`, `:`, `:=`, `_` and `∀`.
bool is_reserved(std::string_view spelling);
// Whether the word belongs to a proof, and so ends the statement of a theorem.
bool ends_statement(std::string_view word);

// In the order of the kinds, followed by the other spellings (`lemma`, `normalize`).
std::span<const std::string_view> item_words();
std::span<const std::string_view> step_words();

}  // namespace modulo::syntax
