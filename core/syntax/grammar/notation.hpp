// What parsing needs to know of the declarations: which symbols exist, and what has a fixity or is a relation.
#pragma once

#include <cstddef>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "term/signature.hpp"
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

// What the library has gained since format 1 is weak: it gives way to any other declaration.
enum class Strength : std::uint8_t { strong, weak };

// Whether a `+` is associative and commutative with the unit `0`, so that its ones can be written as numerals.
enum class Numerals : std::uint8_t {
  none,
  to_the_left,  // it has those laws only for another relation than `=`, so brackets matter
  anywhere,
};
Numerals numerals_of(const Symbol* plus, const Signature& signature);

// A cheap value, safe to share between threads: a declaration changes only the copy that it is made on. Constants and
// calls that are spelled as names leave it as it is, so it seldom changes; the exceptions are `if`, `true` and numerals
// past 1, on which the grammar depends. Spellings are in NFC.
class Notation {
 public:
  // Each returns why the spelling cannot have this use beside those that it has, and then changes nothing. A strong
  // use displaces the weak ones that it cannot stand beside.
  std::optional<std::string> declare(std::string_view spelling, Fixity fixity = {},
                                     Strength strength = Strength::strong);
  std::optional<std::string> declare_relation(std::string_view spelling, Strength strength = Strength::strong);

  // From here on, numerals and lists are printed as such. Parsing is not affected.
  void enter_format_2() { is_format_2_ = true; }
  [[nodiscard]] bool is_format_2() const { return is_format_2_; }

  // The printer knows no signature, so it is told here whenever an operator has gained laws.
  void note_laws(const Symbol* op, const Signature& signature);
  [[nodiscard]] Numerals numerals(const Symbol* plus) const;

  // A fact named `algebra` or `units` is meant wherever that word could also be a keyword. No other name is recorded.
  void note_fact(std::string_view name);
  [[nodiscard]] bool has_fact(std::string_view name) const;
  [[nodiscard]] static bool fact_shapes_grammar(std::string_view name);

  // `<=` for a `≤` that is not declared itself, and otherwise the spelling.
  [[nodiscard]] std::string_view relation_meant_by(std::string_view spelling) const;

  // Whether a symbol of this spelling and fixity can be written here. A weak one may have been displaced.
  [[nodiscard]] bool admits(std::string_view spelling, Fixity fixity) const;
  // Whether a strong use is recorded, so that the spelling does not have the meaning that format 2 gives it.
  [[nodiscard]] bool is_taken(std::string_view spelling) const;
  // Whether `[` opens a list.
  [[nodiscard]] bool has_lists() const;

  // Null if nothing is recorded. `=` and the other reserved symbols never are.
  [[nodiscard]] const Usage* find(std::string_view spelling) const;
  // The length of the longest declared or reserved symbol, or list bracket, that `run` starts with, or 0. A weak symbol
  // counts only if the run cannot be read without it.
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

  template <class Extend>
  std::optional<std::string> record(std::string_view spelling, Strength strength, Extend extend);
  [[nodiscard]] const Entry* entry_of(std::string_view spelling) const;
  [[nodiscard]] std::size_t longest_declared(std::string_view run, Strength least) const;
  [[nodiscard]] bool splits_into_strong_symbols(std::string_view run) const;

  Entries names_;
  Entries symbols_;
  using Sums = std::map<const Symbol*, Numerals>;
  std::shared_ptr<const Sums> sums_;
  bool is_format_2_ = false;
  unsigned facts_ = 0;  // a bit for each that shapes the grammar
};

// Whether it is all decimal digits.
bool is_numeral(std::string_view spelling);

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
