// The part of a section that instances of theories give.
#include <algorithm>

#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"
#include "formats/coq/section.hpp"

namespace modulo::coq {

void Section::declare_instance(const check::Item& item, Passage::Role role) {
  using Kind = kernel::TheoryStep::Kind;
  const std::vector<check::Entity>& entities = item.declared().entities;
  const check::Instance& instance = *item.declared().instance;
  const auto entity_with = [&](auto value, auto member) {
    const auto found = std::ranges::find(entities, value, member);
    return found != entities.end() ? &*found : nullptr;
  };
  for (const check::Entity& entity : entities) {
    if (entity.space == check::Namespace::sort) declare_sort(entity);
  }
  end_passage(role);
  for (std::size_t i = 0; i < instance.parts.size(); ++i) {
    const kernel::TheoryStep& step = item.theory()->steps[i];
    const check::Instance::Part& part = instance.parts[i];
    const check::Entity* entity = nullptr;
    if (part.copy.definition) {
      entity = entity_with(part.copy.definition->op, &check::Entity::symbol);
      define(*entity, *part.copy.definition, part.equations, item.scope_after().signature());
    } else if (step.kind == Kind::symbol) {
      entity = entity_with(image(instance.morphism, step.symbol), &check::Entity::symbol);
      if (entity != nullptr) declare_symbol(*entity);
    } else if (step.kind == Kind::relation) {
      entity = entity_with(image(instance.morphism, step.relation), &check::Entity::relation);
      if (entity != nullptr) declare_relation(*entity);
    } else if (instance.is_assumed && step.kind == Kind::assumed_law && part.copy.law) {
      assume_law(*part.copy.law);
    } else if (instance.is_assumed && step.kind == Kind::axiom && part.copy.fact && !part.is_known) {
      const Fact& axiom = *part.copy.fact;
      add_hypothesis(&axiom, axiom.name + copy_suffix(instance.morphism), axiom.statement);
    } else {
      copies_.offer(item, i);
    }
    if (!current_.text.empty()) end_passage(entity != nullptr && entity->is_weak ? Passage::Role::optional : role);
  }
}

Lemma Section::insert_lemma(const std::string& wanted_name, const Reading& reading,
                            const kernel::Theorem& certificate) {
  Budget budget;
  Lemma lemma{identifiers().fresh(wanted_name), image(reading.morphism, certificate.statement(), budget)};
  insert_passage([&] { write_replayed("Lemma", lemma, reading, certificate); });
  return lemma;
}

std::vector<Lemma> Section::insert_definition(const kernel::Definition& definition, std::string_view spelling,
                                              const Signature& signature) {
  std::vector<Lemma> lemmas;
  insert_passage([&] {
    theory_.symbols[definition.op] = {.name = declare_name(spelling)};
    lemmas = write_definition(definition, nullptr, signature);
  });
  return lemmas;
}

}  // namespace modulo::coq
