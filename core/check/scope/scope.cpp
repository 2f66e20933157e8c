#include "check/scope/scope.hpp"

#include "check/scope/environment.hpp"

namespace modulo::check {

const Signature& Scope::signature() const {
  return vocabulary_->signature;
}

const syntax::Notation& Scope::notation() const {
  return vocabulary_->notation;
}

syntax::PrintOptions Scope::print_options() const {
  const auto symbols = [scope = *this](const std::string& spelling) {
    std::vector<const Symbol*> found;
    for (const Declaration* one : scope.overloads(Namespace::symbol, spelling)) found.push_back(one->entity->symbol);
    return found;
  };
  const auto is_overloaded = [scope = *this](const std::string& spelling) {
    return scope.overloads(Namespace::relation, spelling).size() > 1;
  };
  return {.notation = &notation(), .annotate = true, .overloads = symbols, .is_overloaded_relation = is_overloaded};
}

std::span<const Declaration> Scope::all(Namespace space) const {
  if (footprint_ != nullptr && space == Namespace::fact) footprint_->lists_facts = true;
  return std::span(environment_->table(space).declarations).first(sizes_[static_cast<std::size_t>(space)]);
}

const Declaration* Scope::find(Namespace space, std::string_view name) const {
  const Environment::Table& table = environment_->table(space);
  const auto first = table.first_of_name.find(name);
  const bool is_visible = first != table.first_of_name.end() && first->second < sizes_[static_cast<std::size_t>(space)];
  const Declaration* found = is_visible ? &table.declarations[first->second] : nullptr;
  if (footprint_ != nullptr && space == Namespace::fact) {
    footprint_->lookups.push_back(
        {std::string(name), is_visible ? found->entity->fact : nullptr, is_visible ? found->entity->rules : nullptr});
  }
  return found;
}

const Declaration* Scope::next_overload(const Declaration& declaration) const {
  const Namespace space = declaration.entity->space;
  const Environment::Table& table = environment_->table(space);
  const std::uint32_t next = table.next_overload[static_cast<std::size_t>(&declaration - table.declarations.data())];
  return next < sizes_[static_cast<std::size_t>(space)] ? &table.declarations[next] : nullptr;
}

std::vector<const Declaration*> Scope::overloads(Namespace space, std::string_view name) const {
  std::vector<const Declaration*> found;
  for (const Declaration* next = find(space, name); next != nullptr; next = next_overload(*next)) found.push_back(next);
  return found;
}

const Declaration* Scope::declaration_of(const Symbol* symbol) const {
  const Declaration* found = find(Namespace::symbol, symbol->name);
  while (found != nullptr && found->entity->symbol != symbol) found = next_overload(*found);
  return found;
}

const Declaration* Scope::declaration_of(const Relation* relation) const {
  const Declaration* found = find(Namespace::relation, relation->name);
  while (found != nullptr && found->entity->relation != relation) found = next_overload(*found);
  return found;
}

const Declaration* Scope::declaration_of(const Fact& fact) const {
  const Declaration* found = find(Namespace::fact, fact.name);
  return found != nullptr && found->entity->fact.get() == &fact ? found : nullptr;
}

FactPtr Scope::find_fact(std::string_view name) const {
  const Declaration* found = find(Namespace::fact, name);
  return found != nullptr ? found->entity->fact : nullptr;
}

std::vector<FactPtr> Scope::facts() const {
  std::vector<FactPtr> found;
  for (const Declaration& declaration : all(Namespace::fact)) {
    if (declaration.entity->fact) found.push_back(declaration.entity->fact);
  }
  return found;
}

Scope Scope::recording(Footprint& footprint) const {
  Scope copy = *this;
  copy.footprint_ = &footprint;
  return copy;
}

}  // namespace modulo::check
