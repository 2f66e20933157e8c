// The body of the Coq section: variables for what a script declares, and hypotheses for what it assumes.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/items/declared.hpp"
#include "formats/coq/code.hpp"
#include "formats/coq/theory.hpp"

namespace modulo::coq {

class Section {
 public:
  [[nodiscard]] const std::string& text() const { return text_; }
  // About the facts that may be too much for Coq.
  [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }
  Identifiers& identifiers() { return theory_.identifiers; }

  void heading(std::string_view file);
  // Its sorts, symbols, relations and laws, but not its facts. `signature` is the one before it.
  void declare(const check::Declared& declared, const Signature& signature);
  void assume(const Fact& fact, const std::string& name);
  // Throws Unexportable or LimitError, and then adds nothing.
  void prove(const Fact& fact, const std::string& name, const Signature& signature, const kernel::Theorem& certificate);

 private:
  void declare_sort(Sort sort);
  void declare_symbol(const Symbol* symbol);
  void declare_relation(const Relation* relation);
  void declare_laws(const check::Declared& declared, const Signature& signature);
  void declare_proper(const check::Declared& declared, const Signature& signature);

  Constant variable(std::string_view spelling, Notation notation, std::span<const Sort> parameters, Sort result);
  Lemma hypothesis(const std::string& wanted_name, Statement statement);
  Lemma lemma(const std::string& wanted_name, const Signature& signature, const kernel::Theorem& certificate);
  void write_proved(std::string_view keyword, const Lemma& lemma, const Printed& proof);
  void write_statement(std::string_view keyword, const std::string& name, const Statement& statement,
                       std::size_t proof_nesting = 0);
  [[nodiscard]] std::string suffix_for(const Relation* relation) const;

  Theory theory_;
  Notations notations_;
  std::string text_;
  std::vector<std::string> warnings_;
};

}  // namespace modulo::coq
