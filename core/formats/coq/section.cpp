#include "formats/coq/section.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "check/scope/loader.hpp"
#include "formats/coq/proof_term.hpp"
#include "formats/coq/statements.hpp"
#include "kernel/rules/theory.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"

namespace modulo::coq {

namespace {

// With 8 MiB of stack, Coq 8.16 takes 4,950 levels and overflows at 6,500.
constexpr std::size_t kSafeNesting = 4000;
// Coq needs about a minute for a proof of this size.
constexpr std::size_t kMegabyte = 1'000'000, kLongProof = 10 * kMegabyte;

std::size_t nesting_of(const Term& term) {
  if (term.is_numeral()) return term.value().bit_width();
  const std::size_t count = term.arguments().size();
  const bool is_flat = count > term.symbol()->parameters.size();
  const bool leans_right = term.symbol()->fixity.kind == Fixity::Kind::infixr;
  std::size_t deepest = 0;
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t above = !is_flat ? 1 : leans_right ? i + 1 : count - i;
    deepest = std::max(deepest, above + platform::deep([&] { return nesting_of(term.arguments()[i]); }));
  }
  return deepest;
}

std::size_t nesting_of(const Statement& statement) {
  std::size_t deepest = std::max(nesting_of(statement.conclusion.left), nesting_of(statement.conclusion.right));
  for (const Premise& premise : statement.premises) {
    deepest = std::max(deepest, platform::deep([&] { return nesting_of(premise.statement); }));
  }
  return statement.variables.size() + statement.premises.size() + deepest;
}

}  // namespace

void Section::heading(std::string_view file) {
  const std::string name = check::short_file_name(file);
  // As an identifier, the name can neither end the comment nor open a string in it.
  current_.text += "\n(** * " + identifier(name.substr(0, name.rfind(".eq"))) + " *)\n\n";
  end_passage(Passage::Role::heading);
}

void Section::end_passage(Passage::Role role) {
  current_.role = role;
  passages_.push_back(std::exchange(current_, {}));
}

const std::string& Section::spelling_of(const check::Entity& entity) const {
  const auto found = renamed_.find(&entity);
  return found != renamed_.end() ? found->second : entity.name;
}

void Section::declare(const check::Declared& declared, const Signature& signature) {
  if (declared.data) return declared.data->is_natural() ? declare_naturals(declared) : declare_inductive(declared);
  if (declared.definition) {
    std::vector<FactPtr> equations;
    for (const check::Entity& entity : std::span(declared.entities).subspan(1)) equations.push_back(entity.fact);
    return define(declared.entities[0], *declared.definition, equations, signature);
  }
  for (const check::Entity& entity : declared.entities) {
    if (entity.space == check::Namespace::sort) declare_sort(entity);
    if (entity.symbol != nullptr) declare_symbol(entity);
    if (entity.relation != nullptr) declare_relation(entity);
  }
  if (!declared.law) return;
  try {
    declared.law_facts.empty() ? assume_law(*declared.law) : prove_law(declared);
  } catch (const Unexportable&) {
    current_.text +=
        "(* A law of " + theory_.symbols.at(declared.law->op).name + " is left out, as it is not proved. *)\n";
  }
}

void Section::declare_sort(const check::Entity& entity) {
  current_.text += "Variable " + (theory_.sorts[key_of(entity.sort)] = declare_name(spelling_of(entity))) + " : ";
  for (std::size_t i = 0; i < entity.sort.arguments().size(); ++i) current_.text += "Type -> ";
  current_.text += "Type.\n";
}

void Section::write_variable(const std::string& name, std::span<const Sort> parameters, Sort result) {
  current_.text += fmt::format("Variable {} : {}.\n", name, type_text(theory_, parameters, result));
}

void Section::name_symbol(const check::Entity& entity) {
  theory_.symbols[entity.symbol] = {.name = declare_name(spelling_of(entity))};
}

void Section::write_notation(const check::Entity& entity) {
  if (renamed_.contains(&entity)) return;
  const bool is_symbol = entity.symbol != nullptr;
  Constant& constant = is_symbol ? theory_.symbols.at(entity.symbol) : theory_.relations.at(entity.relation);
  constant.notation = is_symbol ? notations_.choose(*entity.symbol) : notations_.choose(*entity.relation);
  if (!constant.notation) return;
  current_.text += constant.notation.declaration(constant.name) + "\n";
  current_.names.push_back(constant.notation.token);
}

void Section::declare_symbol(const check::Entity& entity) {
  name_symbol(entity);
  write_variable(theory_.symbols.at(entity.symbol).name, entity.symbol->parameters, entity.symbol->result);
  write_notation(entity);
}

void Section::declare_relation(const check::Entity& entity) {
  const Relation* relation = entity.relation;
  const Sort sort = relation->sort;
  const std::string name = declare_name(spelling_of(entity));
  theory_.relations[relation] = {.name = name};
  write_variable(name, std::array{sort, sort}, {});
  write_notation(entity);
  for (const Property property : properties_of(relation)) {
    const PropertyKey key(relation, property);
    add_hypothesis(key, name_for(key), statement_of(property, relation));
  }
}

std::string Section::suffix_for(const Relation* relation) const {
  return relation == equality() ? "" : "_" + theory_.relations.at(relation).name;
}

const char* Section::law_suffix(Law law) {
  static constexpr std::array kSuffixes{"_assoc", "_comm", "_idem", "_unit_l", "_unit_r"};
  return kSuffixes.at(static_cast<std::size_t>(law));
}

std::string Section::name_for(const LemmaKey& key) const {
  static constexpr std::array kSuffixes{"_refl", "_sym", "_trans", "_over", "_weaken", "_trans_r", "_trans_l"};
  const auto name_of = [&](const Symbol* op) {
    const auto found = theory_.symbols.find(op);
    return found != theory_.symbols.end() ? found->second.name : op->name;
  };
  if (const auto* law = std::get_if<LawKey>(&key)) {
    return name_of(std::get<0>(*law)) + law_suffix(std::get<2>(*law)) + suffix_for(std::get<1>(*law));
  }
  if (const auto* proper = std::get_if<ProperKey>(&key)) {
    return name_of(std::get<0>(*proper)) + "_proper" + suffix_for(std::get<1>(*proper).front().first);
  }
  if (const auto* property = std::get_if<PropertyKey>(&key)) {
    return theory_.relations.at(property->first).name + kSuffixes.at(static_cast<std::size_t>(property->second));
  }
  return std::get<const Fact*>(key)->name;
}

void Section::assume_law(const LawDeclaration& law) {
  const std::vector<LemmaKey> keys = keys_of(law);
  std::vector<Statement> statements = kernel::statements_of(law);
  for (std::size_t i = 0; i < keys.size(); ++i) add_hypothesis(keys[i], name_for(keys[i]), std::move(statements[i]));
}

void Section::prove_law(const check::Declared& declared) {
  for (const LemmaKey& key : keys_of(declared.law.value())) {
    const kernel::Theorem* proof = proof_of_law(declared, key);
    if (proof == nullptr) continue;
    const Lemma lemma{identifiers().fresh(name_for(key)), proof->statement()};
    theory_.lemmas.emplace(key, write_replayed("Lemma", lemma, copies_.in_place(), *proof));
  }
}

void Section::add_hypothesis(const LemmaKey& key, const std::string& wanted_name, Statement statement) {
  Lemma made{identifiers().fresh(wanted_name), std::move(statement)};
  write_statement("Hypothesis", made.name, made.statement);
  theory_.lemmas.emplace(key, std::move(made));
}

Lemma Section::write_replayed(std::string_view keyword, Lemma lemma, const Reading& reading,
                              const kernel::Theorem& certificate) {
  const std::size_t passages = passages_.size();
  Printed proof = proof_text(theory_, reading, certificate, lemma);
  // The copies that it called for have taken names, which its own variables must avoid.
  if (passages_.size() != passages) proof = proof_text(theory_, reading, certificate, lemma);
  write_proved(keyword, lemma, proof);
  return lemma;
}

void Section::insert_passage(const std::function<void()>& write) {
  Passage interrupted = std::exchange(current_, {});
  try {
    write();
  } catch (...) {
    current_ = std::move(interrupted);
    throw;
  }
  end_passage(Passage::Role::optional);
  current_ = std::move(interrupted);
}

void Section::write_statement(std::string_view keyword, const std::string& name, const Statement& statement,
                              std::size_t proof_nesting) {
  current_.names.push_back(name);
  current_.text += fmt::format("{} {} : {}.\n", keyword, name, statement_text(theory_, statement));
  if (std::max(nesting_of(statement), proof_nesting) > kSafeNesting) {
    current_.warnings.push_back("`" + name +
                                "` is nested so deeply that coqc may overflow its stack; raise that with `ulimit -s`");
  }
}

void Section::assume_extensionality() {
  const Sort from = Sort::variable(0, "a");
  const Sort sort = function_sort(from, Sort::variable(1, "b"));
  const Term f = Term::variable(0, "f", sort);
  const Term g = Term::variable(1, "g", sort);
  const Term x = Term::variable(2, "x", from);
  const Premise pointwise{"", {{x}, {}, {call(f, x), equality(), call(g, x)}}};
  insert_passage(
      [&] { write_statement("Hypothesis", theory_.extensionality, {{f, g}, {pointwise}, {f, equality(), g}}); });
}

void Section::write_proved(std::string_view keyword, const Lemma& lemma, const Printed& proof) {
  if (proof.needs_extensionality && !std::exchange(assumes_extensionality_, true)) assume_extensionality();
  start_paragraph();
  current_.text += proof.commands;
  write_statement(keyword, lemma.name, lemma.statement, proof.nesting);
  current_.text.append("Proof.\n  exact (").append(proof.term).append(").\nQed.\n\n");
  for (const std::string& name : proof.defined) identifiers().fresh(name);
  if (const std::size_t size = proof.commands.size() + proof.term.size(); size > kLongProof) {
    current_.warnings.push_back(
        fmt::format("the proof of `{}` takes {} MB, so coqc may need minutes for it; lemmas can make it shorter",
                    lemma.name, size / kMegabyte));
  }
}

void Section::assume(const Fact& fact, const std::string& name) {
  write_statement("Hypothesis", name, fact.statement);
  theory_.lemmas.emplace(&fact, Lemma{name, fact.statement});
}

void Section::prove(const Fact& fact, const std::string& name, const kernel::Theorem& certificate) {
  theory_.lemmas.emplace(&fact, write_replayed("Theorem", {name, fact.statement}, copies_.in_place(), certificate));
  current_.theorems.push_back(name);
}

}  // namespace modulo::coq
