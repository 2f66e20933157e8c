// The part of a section that assumes nothing: data types and definitions.
#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "formats/coq/definitions.hpp"
#include "formats/coq/section.hpp"
#include "formats/coq/statements.hpp"

namespace modulo::coq {
namespace {

// Once it is set up, a definition is the last thing that Coq should unfold: it may compute for ever.
std::string unfolded_last(const std::string& names) {
  return "Local Strategy 100 [" + names + "].\n";
}

}  // namespace

void Section::declare_naturals(const check::Declared& declared) {
  const DataType& data = declared.data.value();
  const auto symbols = std::span(declared.entities).subspan(1);
  const std::string sort = theory_.sorts[key_of(data.sort)] = declare_name(spelling_of(declared.entities[0]));
  for (const check::Entity& entity : symbols) name_symbol(entity);
  const std::string& plus = theory_.symbols.at(data.plus()).name;
  const std::string& one = theory_.symbols.at(data.one()).name;
  current_.text += fmt::format(
      "Definition {0} : Type := Datatypes.nat.\n"
      "Definition {1} : {0} := Datatypes.O.\n"
      "Definition {2} : {0} := Datatypes.S Datatypes.O.\n"
      "Definition {3} : {0} -> {0} -> {0} := Data.add.\n",
      sort, theory_.symbols.at(data.zero()).name, one, plus);
  current_.text += unfolded_last(one + " " + plus);
  for (const check::Entity& entity : symbols) write_notation(entity);

  const auto restated = [&](const std::string& suffix, Statement statement) {
    Lemma made{identifiers().fresh(plus + suffix), std::move(statement)};
    write_proved("Lemma", made, {.term = "Data.add" + suffix});
    return made;
  };
  for (const Law law : laws_in({.assoc = true, .comm = true, .unit = data.zero()})) {
    theory_.lemmas.emplace(LawKey(data.plus(), equality(), law),
                           restated(law_suffix(law), statement_of({law, data.plus(), data.zero()})));
  }
  const Term x = Term::variable(0, "x", data.sort);
  const Term y = Term::variable(1, "y", data.sort);
  const Term z = Term::variable(2, "z", data.sort);
  const auto plus_z = [&](const Term& term) { return Term::apply(data.plus(), data.sort, {term, z}); };
  const Premise sums{"", {.conclusion = {plus_z(x), equality(), plus_z(y)}}};
  theory_.schemes[key_of(data.sort)] = {"Datatypes.nat_ind", "Datatypes.nat_rect",
                                        restated("_cancel", {{x, y, z}, {sums}, {x, equality(), y}}).name};
}

// Coq derives four schemes, and refuses the type if one of their names is taken.
void Section::name_inductive(const check::Entity& entity) {
  static constexpr std::array kSchemes{"_ind", "_rect", "_rec", "_sind"};
  std::string name = declare_name(spelling_of(entity));
  while (std::ranges::any_of(kSchemes, [&](const char* scheme) { return identifiers().is_taken(name + scheme); })) {
    name = declare_name(spelling_of(entity));
  }
  for (const char* scheme : kSchemes) declare_name(name + scheme);
  theory_.sorts[key_of(entity.sort)] = name;
  theory_.schemes[key_of(entity.sort)] = {.induction = name + "_ind", .recursion = name + "_rect"};
}

void Section::declare_inductive(const check::Declared& declared) {
  const DataType& data = declared.data.value();
  const auto constructors = std::span(declared.entities).subspan(1);
  name_inductive(declared.entities[0]);
  for (const check::Entity& entity : constructors) name_symbol(entity);

  StatementWriter writer(theory_);
  const auto parameters = data.sort.arguments();
  start_paragraph();
  current_.text += "Inductive " + theory_.sorts.at(key_of(data.sort));
  current_.text += parameters.empty() ? " : Type :=" : " (" + writer.bind_sorts(parameters) + ") : Type :=";
  std::string implicit;
  for (const Sort parameter : parameters) implicit += " {" + writer.sort(parameter) + "}";
  std::string arguments;
  for (const Term& pattern : data.cases) {
    const std::string& name = theory_.symbols.at(pattern.symbol()).name;
    current_.text += fmt::format("\n| {} : {}", name, writer.type(pattern.symbol()->parameters, data.sort));
    if (!implicit.empty()) arguments += fmt::format("Arguments {}{}.\n", name, implicit);
  }
  current_.text += ".\n" + arguments;
  for (const check::Entity& entity : constructors) write_notation(entity);
}

void Section::define(const check::Entity& entity, const kernel::Definition& definition,
                     std::span<const FactPtr> equations, const Signature& signature) {
  std::vector<Lemma>& lemmas = equations_[definition.op];
  if (!std::ranges::equal(lemmas, definition.equations, {}, &Lemma::statement)) {
    name_symbol(entity);
    lemmas = write_definition(definition, &entity, signature);
  }
  for (std::size_t i = 0; i < equations.size(); ++i) theory_.lemmas.emplace(equations[i].get(), lemmas.at(i));
}

// Without an entity, it gets no notation.
std::vector<Lemma> Section::write_definition(const kernel::Definition& definition, const check::Entity* entity,
                                             const Signature& signature) {
  const std::string& name = theory_.symbols.at(definition.op).name;
  start_paragraph();
  current_.text += definition_text(theory_, signature, definition);
  Unfolding unfolding;
  if (!definition.order.empty()) {
    unfolding = {identifiers().fresh(name + "_body"), identifiers().fresh(name + "_unfold")};
    current_.text += unfolding_text(theory_, signature, definition, unfolding) + unfolded_last(name);
  }
  if (entity != nullptr) write_notation(*entity);
  std::vector<Lemma> lemmas;
  for (std::size_t i = 0; i < definition.equations.size(); ++i) {
    const Lemma lemma{identifiers().fresh(fmt::format("{}_equation_{}", name, i + 1)), definition.equations[i]};
    write_proved("Lemma", lemma, equation_proof_text(theory_, signature, definition, unfolding, i, lemma.name));
    lemmas.push_back(lemma);
  }
  if (definition.order.empty()) current_.text += unfolded_last(name);
  return lemmas;
}

}  // namespace modulo::coq
