#include "ide/offers/step_text.hpp"

#include <algorithm>

#include "syntax/print/printer.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMaxWrittenNodes = 100'000;

}  // namespace

bool StepWriter::can_write(const Term& term) const {
  if (!term.is_ground() || term.size() > kMaxWrittenNodes) return false;
  bool is_visible = true;
  for_each_subterm(term, [&](const Term& part) {
    const Symbol* symbol = part.symbol();
    if (symbol->fixity.kind != Fixity::Kind::none) return true;
    if (symbol->form == Symbol::Form::call || symbol->form == Symbol::Form::numeral) return true;
    const auto local = std::find_if(goal_.locals.begin(), goal_.locals.end(),
                                    [&](const Term& other) { return other.symbol()->name == symbol->name; });
    if (local == goal_.locals.end() ? symbol->kind != Symbol::Kind::declared : *local != part) is_visible = false;
    return is_visible;
  });
  return is_visible;
}

syntax::Printed StepWriter::print(const Term& term, bool sort_is_known) const {
  syntax::PrintOptions options = scope_.print_options();
  options.sort_is_known = sort_is_known;
  return syntax::print(term, options);
}

std::optional<std::string> StepWriter::term(const Term& term) const {
  if (!can_write(term)) return std::nullopt;
  syntax::Printed printed = print(term, true);
  return printed.complete ? std::optional(std::move(printed.text)) : std::nullopt;
}

tactics::Use StepWriter::named_use(const FactPtr& fact, bool backwards) const {
  std::vector<tactics::Use> members;
  if (fact->is_hypothesis) {
    for (FactPtr& named : goal_.hypotheses.all_named(fact->name)) members.push_back({std::move(named), {}, backwards});
  } else {
    std::vector<const check::Entity*> named = scope_.meanings(fact->name);
    if (std::ranges::find(named, fact, &check::Entity::fact) == named.end())
      named = scope_.with_all_copies().meanings(fact->name);
    for (const check::Entity* entity : named) {
      if (entity->fact) members.push_back({entity->fact, {}, backwards});
    }
  }
  return members.empty() ? tactics::Use{fact, {}, backwards} : under_one_name(members);
}

std::optional<Pinned> StepWriter::pin(match::Matcher& matcher, const tactics::Rewrite& base,
                                      const PinTarget& target) const {
  return ide::pin(matcher, goal_, base, target, [&](const Term& value) { return can_write(value); });
}

std::string StepWriter::options(const Pinned& pinned, std::vector<std::string> kept) const {
  const tactics::Rewrite& request = pinned.request;
  for (const auto& [variable, value] : pinned.bindings) {
    kept.push_back(variable.symbol()->name + " := " + print(value, !variable.sort().has_variables()).text);
  }
  std::string text = kept.empty() ? "" : " with " + join(kept, ", ");
  if (request.side) text += *request.side == tactics::Side::left ? " in left" : " in right";
  if (request.hypothesis) text += " in " + request.hypothesis->name;
  if (request.at) text += " at " + std::to_string(*request.at);
  if (request.subst) text += " subst " + std::to_string(*request.subst);
  if (request.units == match::Units::any) text += " units";
  return text;
}

std::string StepWriter::rewrite(const Pinned& pinned) const {
  const tactics::Use& use = pinned.request.use;
  return "rewrite " + directed_name(use.fact->name, use.backwards) + options(pinned);
}

std::optional<std::string> StepWriter::hint(const tactics::Use& use) const {
  Pinned pinned{.request = {use}};
  for (const Term& variable : use.fact->statement.variables) {
    const Term value = use.given.value_of(variable);
    if (!value) continue;
    if (!can_write(value)) return std::nullopt;
    pinned.bindings.emplace_back(variable, value);
  }
  return use.fact->name + options(pinned);
}

std::string pattern_text(const check::Scope& scope, const Term& pattern) {
  syntax::Notation notation = scope.notation();
  notation.enter_format_2();
  return syntax::print(pattern, {.notation = &notation}).text;
}

std::string directed_name(const std::string& name, bool backwards) {
  return backwards ? "<- " + name : name;
}

std::string join(std::span<const std::string> parts, std::string_view separator) {
  std::string text;
  for (const std::string& part : parts) {
    if (&part != parts.data()) text += separator;
    text += part;
  }
  return text;
}

std::string signature_text(std::span<const Sort> sorts) {
  std::vector<std::string> parameters;
  for (const Sort sort : sorts.first(sorts.size() - 1)) parameters.push_back(to_string(sort));
  return join(parameters, ", ") + (parameters.empty() ? "" : " -> ") + to_string(sorts.back());
}

std::string laws_text(const Laws& laws) {
  std::vector<std::string> words;
  if (laws.assoc) words.emplace_back("assoc");
  if (laws.comm) words.emplace_back("comm");
  if (laws.idem) words.emplace_back("idem");
  if (laws.unit != nullptr) words.push_back("unit " + laws.unit->name);
  return join(words, " ");
}

std::string relations_text(const Proper& proper) {
  const auto name_of = [](Directed directed) {
    return (directed.is_flipped() ? "flip " : "") + directed.relation()->name;
  };
  std::vector<std::string> arguments;
  for (const Directed argument : proper.arguments) arguments.push_back(name_of(argument));
  return join(arguments, ", ") + " -> " + name_of(proper.result);
}

}  // namespace modulo::ide
