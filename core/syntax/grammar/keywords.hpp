// The words of the language. The parser, error recovery and completion all read this one table.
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
  data,
  define,
  theory,
  end,    // of a theory; in a proof, the word ends cases
  stray,  // text before the first item
};

struct Keyword {
  enum class Role : std::uint8_t { item, step, proof_bracket, other };

  std::string_view word;
  Role role = Role::other;
  bool is_reserved = true;  // if not, it is contextual: a keyword only where the grammar expects it
  std::string_view usage;
  std::string_view help;  // completion offers only those that have some
  std::string_view other_spelling;
  ItemKind item = ItemKind::stray;

  // Whether the name of a fact follows it.
  [[nodiscard]] bool takes_fact() const {
    const std::string_view rest = usage.substr(usage.find(' ') + 1);
    return rest.starts_with("FACT") || rest.starts_with("[<-] FACT");
  }
};

// In the order in which completion offers them.
std::span<const Keyword> keywords();
// By either spelling. Null for any other word.
const Keyword* find_keyword(std::string_view spelling);

std::optional<ItemKind> item_kind(std::string_view word);
bool starts_step(std::string_view word);
bool is_reserved(std::string_view spelling);
// Whether the word can only belong to a proof, and so ends the statement of a theorem.
bool ends_statement(std::string_view word);

}  // namespace modulo::syntax
