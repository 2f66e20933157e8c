// Statements and types as a Coq user would write them: with notations, and with sorts left out where Coq infers them.
#pragma once

#include <map>
#include <span>
#include <string>
#include <vector>

#include "formats/coq/theory.hpp"

namespace modulo::coq {

// The names that it binds are distinct, and last as long as it does.
class StatementWriter {
 public:
  explicit StatementWriter(const Theory& theory) : theory_(theory), identifiers_(&theory.identifiers) {}

  // Names them, and gives `A B : Type`.
  std::string bind_sorts(std::span<const Sort> variables);
  const std::string& bind_variable(std::uint32_t index, std::string_view spelling);

  std::string statement(const Statement& statement);
  // The variables of these must be bound. A term is written for a place where Coq knows its sort.
  std::string term(const Term& term);
  std::string type(std::span<const Sort> parameters, Sort result);
  [[nodiscard]] std::string sort(Sort written) const;

 private:
  [[nodiscard]] std::string sort_as_argument(Sort written) const;
  [[nodiscard]] const Notation& notation_of(const Term& term) const;
  [[nodiscard]] bool needs_parentheses(const Term& term, const Notation& outer, Fixity fixity, bool is_left) const;
  void write_binders(std::span<const Sort> sorts, std::span<const Term> variables);
  void write(const Statement& statement, std::span<const Sort> sorts);
  void write(const Term& term);
  void write_application(const Constant& head, Fixity fixity, std::span<const Sort> parameters,
                         std::span<const Term> arguments);
  void write_call(const Term& term);
  void write_operand(const Term& operand, bool is_settled, bool is_wrapped);

  const Theory& theory_;
  Identifiers identifiers_;
  std::map<std::uint32_t, std::string> sorts_;
  std::map<std::uint32_t, std::string> variables_;
  std::string out_;
};

// Those of a declaration, in the order of their numbers. The result may be empty.
std::vector<Sort> sort_variables_in(std::span<const Sort> parameters, Sort result);

std::string statement_text(const Theory& theory, const Statement& statement);
// The type of a constant that takes these. Without a result sort, it gives a proposition.
std::string type_text(const Theory& theory, std::span<const Sort> parameters, Sort result);
// The number in a numeral: see numerals.v.
std::string count_text(const Natural& count);
// 'a becomes A.
std::string sort_variable_spelling(Sort variable);

}  // namespace modulo::coq
