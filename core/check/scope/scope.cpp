#include "check/scope/scope.hpp"

#include "check/scope/environment.hpp"

#include <algorithm>

namespace modulo::check {

const Signature& Scope::signature() const {
  return vocabulary_->signature;
}

const syntax::Notation& Scope::notation() const {
  return vocabulary_->notation;
}

modulo::Origin Scope::origin() const {
  return environment_->origin_;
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
  const auto is_weak = [scope = *this](const Symbol* symbol) {
    const Declaration* found = scope.declaration_of(symbol);
    return found != nullptr && found->is_weak;
  };
  return {.notation = &notation(),
          .annotate = true,
          .overloads = symbols,
          .is_overloaded_relation = is_overloaded,
          .is_weak = is_weak};
}

std::span<const Declaration> Scope::all(Namespace space) const {
  if (footprint_ != nullptr && space == Namespace::fact) footprint_->lists_facts = true;
  return std::span(environment_->table(space).declarations).first(sizes_[static_cast<std::size_t>(space)]);
}

bool Scope::is_visible(const Declaration& declaration) const {
  const Environment::Table& table = environment_->table(declaration.entity->space);
  return !declaration.is_weak || time_ < table.hidden_since[table.index_of(declaration)];
}

const Declaration* Scope::visible_from(Namespace space, std::uint32_t index) const {
  const Environment::Table& table = environment_->table(space);
  for (; index < sizes_[static_cast<std::size_t>(space)]; index = table.next_overload[index]) {
    if (time_ < table.hidden_since[index]) return &table.declarations[index];
  }
  return nullptr;
}

const Declaration* Scope::find(Namespace space, std::string_view name) const {
  if (footprint_ != nullptr && space == Namespace::fact) footprint_->note(*this, name);
  return visible_from(space, environment_->table(space).first_named(name));
}

std::vector<const Declaration*> Scope::ever_named(Namespace space, std::string_view name) const {
  if (footprint_ != nullptr && space == Namespace::fact) footprint_->note(*this, name);
  const Environment::Table& table = environment_->table(space);
  std::vector<const Declaration*> found;
  for (std::uint32_t index = table.first_named(name); index < sizes_[static_cast<std::size_t>(space)];
       index = table.next_overload[index]) {
    found.push_back(&table.declarations[index]);
  }
  return found;
}

const Declaration* Scope::next_overload(const Declaration& declaration) const {
  const Namespace space = declaration.entity->space;
  const Environment::Table& table = environment_->table(space);
  return visible_from(space, table.next_overload[table.index_of(declaration)]);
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
  while (found != nullptr && found->entity->fact.get() != &fact) found = next_overload(*found);
  return found;
}

FactPtr Scope::find_fact(std::string_view name) const {
  const Declaration* found = find(Namespace::fact, name);
  return found != nullptr ? found->entity->fact : nullptr;
}

std::vector<FactPtr> Scope::facts() const {
  std::vector<FactPtr> found;
  for (const Declaration& declaration : all(Namespace::fact)) {
    if (declaration.entity->fact && is_visible(declaration)) found.push_back(declaration.entity->fact);
  }
  return found;
}

std::span<const Item* const> Scope::vocabulary_items() const {
  return std::span(environment_->vocabulary_items_).first(vocabulary_->items);
}

std::span<const TheoryBlock> Scope::theories() const {
  return std::span(environment_->theories_).first(theories_);
}

Scope Scope::with_all_copies() const {
  Scope copy = *this;
  copy.has_all_copies_ = true;
  return copy;
}

std::vector<const Entity*> Scope::meanings(std::string_view fact_name) const {
  std::vector<const Declaration*> named = overloads(Namespace::fact, fact_name);
  // What format 1 proved with `simplify group` must not change because the integers have since become a group.
  if (!has_all_copies_ && !notation().is_format_2() && !std::ranges::all_of(named, &Declaration::is_weak)) {
    const auto is_later = [](const Declaration* one) { return one->is_weak && one->entity->is_copy(); };
    if (std::erase_if(named, is_later) != 0 && footprint_ != nullptr) footprint_->passed_over_copies = true;
  }
  std::ranges::stable_sort(named, {}, [](const Declaration* one) {
    const FactPtr& fact = one->entity->fact;
    return fact && fact->defines != nullptr ? one->is_weak : one->entity->is_copy();
  });
  std::vector<const Entity*> entities;
  entities.reserve(named.size());
  for (const Declaration* one : named) entities.push_back(one->entity);
  return entities;
}

Scope Scope::recording(Footprint& footprint) const {
  Scope copy = *this;
  copy.footprint_ = &footprint;
  return copy;
}

Scope Scope::unrecorded() const {
  Scope copy = *this;
  copy.footprint_ = nullptr;
  return copy;
}

}  // namespace modulo::check
