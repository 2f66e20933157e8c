// The body of the Coq section: variables for what a script declares, hypotheses for what it assumes, and Coq's own
// definitions for what it defines.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "check/items/declared.hpp"
#include "formats/coq/code.hpp"
#include "formats/coq/copies.hpp"
#include "formats/coq/passages.hpp"
#include "formats/coq/theory.hpp"

namespace modulo::coq {

class Section {
 public:
  Section() = default;
  Section(const Section&) = delete;
  Section& operator=(const Section&) = delete;

  // What has been added since the last call becomes a passage.
  void end_passage(Passage::Role role);
  [[nodiscard]] Passage whole() const { return join_needed(passages_); }
  // After the facts have their names, and before any proof.
  void name_extensionality() { theory_.extensionality = identifiers().fresh("functional_extensionality"); }
  Identifiers& identifiers() { return theory_.identifiers; }

  void heading(std::string_view file);
  // The entity will have this name instead of its own, and no notation.
  void rename(const check::Entity& entity, std::string spelling) { renamed_[&entity] = std::move(spelling); }
  [[nodiscard]] const std::string& spelling_of(const check::Entity& entity) const;

  // All that it adds, apart from an axiom or theorem. `signature` is the one before it.
  void declare(const check::Declared& declared, const Signature& signature);
  // In section_instances.cpp. The definitions that an instance copies, and what `sort H : THEORY` declares and assumes.
  // Its other copies are written when a proof first needs them. It ends its own passages.
  void declare_instance(const check::Item& item, Passage::Role role);
  void assume(const Fact& fact, const std::string& name);
  // Throws Unexportable or LimitError, and then adds nothing.
  void prove(const Fact& fact, const std::string& name, const kernel::Theorem& certificate);

  // For Copies. These write an optional passage, which comes before the one in progress.
  // The image of what the certificate proves. Throws Unexportable or LimitError, and then adds nothing.
  Lemma insert_lemma(const std::string& wanted_name, const Reading& reading, const kernel::Theorem& certificate);
  // An operator that no script can name. Gives the lemmas for its equations.
  std::vector<Lemma> insert_definition(const kernel::Definition& definition, std::string_view spelling,
                                       const Signature& signature);
  [[nodiscard]] const Theory& theory() const { return theory_; }
  // What to call the lemma, but for a number.
  [[nodiscard]] std::string name_for(const LemmaKey& key) const;

 private:
  void declare_sort(const check::Entity& entity);
  void declare_symbol(const check::Entity& entity);
  void declare_relation(const check::Entity& entity);
  void name_symbol(const check::Entity& entity);
  void write_notation(const check::Entity& entity);
  // In section_definitions.cpp.
  void declare_naturals(const check::Declared& declared);
  void declare_inductive(const check::Declared& declared);
  void name_inductive(const check::Entity& entity);
  void define(const check::Entity& entity, const kernel::Definition& definition, std::span<const FactPtr> equations,
              const Signature& signature);
  std::vector<Lemma> write_definition(const kernel::Definition& definition, const check::Entity* entity,
                                      const Signature& signature);

  void assume_law(const LawDeclaration& law);
  void prove_law(const check::Declared& declared);

  void write_variable(const std::string& name, std::span<const Sort> parameters, Sort result);
  void assume_extensionality();
  std::string declare_name(std::string_view spelling) {
    return current_.names.emplace_back(identifiers().fresh(spelling));
  }
  void start_paragraph() { current_.text += current_.text.ends_with("\n\n") ? "" : "\n"; }
  // It names the law of any operator, and of `Data.add`.
  static const char* law_suffix(Law law);
  void add_hypothesis(const LemmaKey& key, const std::string& wanted_name, Statement statement);
  Lemma write_replayed(std::string_view keyword, Lemma lemma, const Reading& reading,
                       const kernel::Theorem& certificate);
  void insert_passage(const std::function<void()>& write);
  void write_proved(std::string_view keyword, const Lemma& lemma, const Printed& proof);
  void write_statement(std::string_view keyword, const std::string& name, const Statement& statement,
                       std::size_t proof_nesting = 0);
  [[nodiscard]] std::string suffix_for(const Relation* relation) const;

  Theory theory_;
  Copies copies_{*this};
  // Two files that do not know each other may both copy one definition.
  std::map<const Symbol*, std::vector<Lemma>> equations_;
  Notations notations_;
  std::map<const check::Entity*, std::string> renamed_;
  bool assumes_extensionality_ = false;
  std::vector<Passage> passages_;
  Passage current_;
};

}  // namespace modulo::coq
