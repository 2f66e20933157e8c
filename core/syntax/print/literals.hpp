// Which terms are printed as a numeral, a list in brackets or a conditional: only those that will be read back so.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <boost/unordered/unordered_flat_set.hpp>
#include <optional>
#include <string>

#include "syntax/print/printer.hpp"

namespace modulo::syntax {

class Literals {
 public:
  explicit Literals(const Notation* notation);

  // The digits, if the term is a numeral past 1.
  [[nodiscard]] std::optional<std::string> numeral(const Term& term) const;

  // Adjacent ones among the operands of a sum. The length is 0 unless two or more start at `index`.
  struct Run {
    std::size_t length = 0;
    std::string digits;
  };
  [[nodiscard]] Run run_of_ones(const Term& sum, std::size_t index) const;

  bool is_list(const Term& term);
  [[nodiscard]] bool is_conditional(const Symbol* symbol) const;

 private:
  [[nodiscard]] Numerals numerals(const Symbol* symbol) const;
  [[nodiscard]] std::string digits_of(const Natural& value) const;

  const Notation* notation_;
  bool is_format_2_;
  bool has_lists_;
  boost::unordered_flat_set<const void*> open_lists_;  // chains of `::` that do not end in `nil`
};

// Replaces numeral leaves by their ones where numerals are not printed, as far as the text will reach.
class OnesSpeller {
 public:
  explicit OnesSpeller(const PrintOptions& options);

  Term spell(const Term& term);
  // Nothing if there is nothing to replace.
  std::optional<Statement> spell(const Statement& statement);

 private:
  [[nodiscard]] bool is_spelt_out(const Term& term) const;
  void append_ones(const Term& leaf, std::vector<Term>& operands);

  const Notation* notation_;
  std::size_t ones_left_;
  boost::unordered_flat_map<const void*, Term> done_;
};

}  // namespace modulo::syntax
