// What parsing needs to know of the declarations: which symbols exist, and what has a fixity or is a relation.
#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "term/symbol.hpp"

namespace modulo::syntax {

// The ways in which one spelling may be used. A fixity that it lacks has the kind `none`.
struct Usage {
  Fixity prefix;
  Fixity after_operand;   // infix or postfix
  bool is_plain = false;  // a constant, or written as a call; recorded for symbols only
  bool is_relation = false;

  bool operator==(const Usage&) const = default;
};

// A cheap value, safe to share between threads: a declaration changes only the copy that it is made on. Constants and
// calls that are spelled as names leave it as it is, so it seldom changes. Spellings are in NFC.
class Notation {
 public:
  // Each returns why the spelling cannot have this use beside those that it has, and then changes nothing.
  std::optional<std::string> declare(std::string_view spelling, Fixity fixity = {});
  std::optional<std::string> declare_relation(std::string_view spelling);

  // Null if nothing is recorded. `=` and the other reserved symbols never are.
  [[nodiscard]] const Usage* find(std::string_view spelling) const;
  // The length of the longest declared or reserved symbol that `run` starts with, or 0.
  [[nodiscard]] std::size_t longest_symbol(std::string_view run) const;
  // Whether some longer declared symbol starts with `run`.
  [[nodiscard]] bool can_continue(std::string_view run) const;

  // Exact, whatever the order of declaring: equal notations parse every text alike. Immediate for copies and for those
  // that differ, and otherwise linear in what they do not share.
  friend bool operator==(const Notation& left, const Notation& right);
  [[nodiscard]] std::size_t hash() const;

 private:
  struct Entry;
  using Entries = std::shared_ptr<const Entry>;

  void record(std::string_view spelling, const Usage& usage);

  Entries names_;
  Entries symbols_;
};

// Who gets the operand that stands between two operators. `left` is prefix or infix, `right` infix or postfix.
enum class Grouping : std::uint8_t { left, right, ambiguous };
Grouping grouping(Fixity left, Fixity right);

inline bool is_infix(Fixity fixity) {
  using enum Fixity::Kind;
  return fixity.kind == infixl || fixity.kind == infixr || fixity.kind == infix;
}

// "infixl 50"; empty for no fixity.
std::string to_string(Fixity fixity);

}  // namespace modulo::syntax
