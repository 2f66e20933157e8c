#include "check/scope/environment.hpp"

#include <algorithm>

#include "check/scope/overloads.hpp"
#include "check/theories/instance.hpp"

namespace modulo::check {
namespace {

bool same_meaning(const Entity& one, const Entity& other) {
  return one.sort == other.sort && one.symbol == other.symbol && one.relation == other.relation &&
         one.fact == other.fact && one.rules == other.rules && one.name == other.name;
}

// Other facts are left to footprints, so that a further theorem in a theory does not change what follows its instances.
std::vector<const Entity*> vocabulary_of(const Declared& declared) {
  std::vector<const Entity*> entities;
  for (const Entity& entity : declared.entities) {
    if (entity.space != Namespace::fact || (entity.fact && entity.fact->defines != nullptr) ||
        syntax::Notation::fact_shapes_grammar(entity.name))
      entities.push_back(&entity);
  }
  return entities;
}

bool has_declared(const Scope& scope, const Symbol* symbol) {
  return std::ranges::any_of(scope.ever_named(Namespace::symbol, symbol->name),
                             [&](const Declaration* one) { return one->entity->symbol == symbol; });
}

bool same_target(const Instance* one, const Instance* other) {
  if (one == nullptr || other == nullptr) return one == other;
  return one->theory == other->theory && one->morphism.sorts == other->morphism.sorts &&
         one->morphism.symbols == other->morphism.symbols && one->treatments == other->treatments;
}

bool same_additions(const Declared& one, const Declared& other) {
  const auto is_same = [](const Entity* a, const Entity* b) {
    return same_meaning(*a, *b) && a->is_weak == b->is_weak;
  };
  return &one == &other || (one.laws() == other.laws() && one.data == other.data &&
                            one.broken_definition() == other.broken_definition() &&
                            same_target(one.instance.get(), other.instance.get()) &&
                            std::ranges::equal(vocabulary_of(one), vocabulary_of(other), is_same));
}

}  // namespace

Vocabulary Vocabulary::with(const std::shared_ptr<const Declared>& declared, const ArrivingItem& arriving) const {
  Vocabulary next{number + 1, signature, notation, declared, arriving.arrival, items};
  for (const Entity& entity : declared->entities) {
    if (entity.space == Namespace::fact && arriving.brings(entity)) next.notation.note_fact(entity.name);
    if ((entity.symbol == nullptr && entity.relation == nullptr) || !arriving.brings(entity)) continue;
    if (entity.relation != nullptr) next.signature.declare(entity.relation);
    const bool is_weak = arriving.is_weak(entity);
    const syntax::Strength strength = is_weak ? syntax::Strength::weak : syntax::Strength::strong;
    const std::optional<std::string> clash = entity.symbol != nullptr
                                                 ? next.notation.declare(entity.name, entity.symbol->fixity, strength)
                                                 : next.notation.declare_relation(entity.name, strength);
    if (clash && !is_weak) throw ItemError(entity.span, Code::duplicate, *clash);
  }
  if (arriving.arrival == Arrival::promoted) return next;
  ++next.items;
  for (const LawDeclaration& law : declared->laws()) {
    law.add_to(next.signature);
    if (!law.proper) next.notation.note_laws(law.op, next.signature);
  }
  if (declared->data) next.signature.declare(*declared->data);
  return next;
}

Environment::Environment(modulo::Origin origin, const Environment* previous) : origin_(origin), previous_(previous) {
  vocabularies_.push_back(std::make_shared<const Vocabulary>());
  if (previous == nullptr) return;
  for (std::size_t space = 0; space < tables_.size(); ++space) {
    const std::size_t expected = previous->tables_[space].declarations.size() + 1;
    tables_[space].declarations.reserve(expected);
    tables_[space].first_of_name.reserve(expected);
  }
}

void Environment::Table::add(const Declaration& declaration) {
  const auto index = static_cast<std::uint32_t>(declarations.size());
  declarations.push_back(declaration);
  next_overload.push_back(UINT32_MAX);
  hidden_since.push_back(UINT32_MAX);
  const auto [first, is_new] = first_of_name.emplace(declaration.entity->name, index);
  if (is_new) return;
  std::uint32_t last = first->second;
  while (next_overload[last] != UINT32_MAX) last = next_overload[last];
  next_overload[last] = index;
}

std::uint32_t Environment::Table::first_named(std::string_view name) const {
  const auto first = first_of_name.find(name);
  return first != first_of_name.end() ? first->second : UINT32_MAX;
}

void Environment::add(const ArrivingItem& arriving) {
  const bool changes = arriving.item->declared().changes_vocabulary();
  add(arriving, changes ? extended(vocabulary(), arriving, vocabulary_agrees_) : nullptr);
}

void Environment::add_all(std::span<const ArrivingItem> items) {
  std::vector<std::shared_ptr<const Vocabulary>> after(items.size());
  const Vocabulary* latest = &vocabulary();
  bool agrees = vocabulary_agrees_;
  for (std::size_t i = 0; i < items.size(); ++i) {
    if (!items[i].item->declared().changes_vocabulary()) continue;
    after[i] = extended(*latest, items[i], agrees);
    latest = after[i].get();
  }
  vocabulary_agrees_ = agrees;
  for (std::size_t i = 0; i < items.size(); ++i) add(items[i], std::move(after[i]));
}

void Environment::add(const ArrivingItem& arriving, std::shared_ptr<const Vocabulary> after) {
  const Item& item = *arriving.item;
  if (item.kind() == syntax::ItemKind::end && item.theory() != nullptr && arriving.arrival != Arrival::promoted)
    theories_.push_back({item.theory(), arriving.arrival != Arrival::declared});
  if (after) {
    vocabularies_.push_back(std::move(after));
    if (arriving.arrival != Arrival::promoted) vocabulary_items_.push_back(&item);
  }
  if (const std::vector<Entity>& entities = item.declared().entities; entities.size() > 1) {
    // Growing the table would read every name again.
    auto& names = tables_[static_cast<std::size_t>(entities.back().space)].first_of_name;
    if (entities.size() > names.size()) names.reserve(names.size() + entities.size());
  }
  for (const Entity& entity : item.declared().entities) {
    if (!arriving.brings(entity)) continue;
    // Instances in two files may copy one definition alike.
    const bool may_repeat = entity.is_defined && item.declared().instance && arriving.arrival != Arrival::promoted;
    if (may_repeat && has_declared(scope(), entity.symbol)) continue;
    add(Declaration{&entity, item.snapshot().source().get(), item.span(), item.comment(), arriving.is_weak(entity),
                    arriving.arrival == Arrival::weak});
  }
}

void Environment::add(const Declaration& declaration) {
  const Entity& entity = *declaration.entity;
  Table& into = tables_[static_cast<std::size_t>(entity.space)];
  if (entity.space == Namespace::fact && previous_ != nullptr && facts_agree_) {
    const std::vector<Declaration>& earlier = previous_->table(Namespace::fact).declarations;
    const std::size_t index = into.declarations.size();
    facts_agree_ = index < earlier.size() && same_meaning(*earlier[index].entity, entity) &&
                   earlier[index].is_weak == declaration.is_weak;
  }
  has_weak_names_ = has_weak_names_ || declaration.is_weak;
  const Scope before = scope();
  ++time_;
  bool loses = false;
  if (has_weak_names_) {
    for (const Declaration* rival : rivals_of(before, entity)) {
      if (!declaration.is_weak && rival->is_weak) {
        hide(*rival);
        if (rival->entity->symbol != entity.symbol) hide_equations(rival->entity->symbol);
      }
      loses = declaration.is_weak;
    }
  }
  if (declaration.is_weak && entity.fact && entity.fact->defines != nullptr)
    loses = loses || before.declaration_of(entity.fact->defines) == nullptr;
  into.add(declaration);
  if (loses) into.hidden_since.back() = time_;
}

void Environment::hide(const Declaration& declaration) {
  Table& table = tables_[static_cast<std::size_t>(declaration.entity->space)];
  table.hidden_since[table.index_of(declaration)] = time_;
}

void Environment::hide_equations(const Symbol* op) {
  if (op == nullptr) return;
  for (const Declaration* named : scope().overloads(Namespace::fact, op->name)) {
    if (named->entity->fact && named->entity->fact->defines == op) hide(*named);
  }
}

void Environment::enter_format_2() {
  Vocabulary next{vocabulary().number + 1, vocabulary().signature, vocabulary().notation};
  next.items = vocabulary().items;
  next.notation.enter_format_2();
  vocabulary_agrees_ = vocabulary_agrees_ && previous_ != nullptr && next.number < previous_->vocabularies_.size() &&
                       !previous_->vocabularies_[next.number]->latest;
  vocabularies_.push_back(vocabulary_agrees_ ? previous_->vocabularies_[next.number]
                                             : std::make_shared<const Vocabulary>(std::move(next)));
}

std::shared_ptr<const Vocabulary> Environment::extended(const Vocabulary& before, const ArrivingItem& arriving,
                                                        bool& agrees) const {
  const std::size_t number = before.number + 1;
  const std::shared_ptr<const Declared>& declared = arriving.item->declared_;
  agrees = agrees && previous_ != nullptr && number < previous_->vocabularies_.size();
  if (agrees) {
    const Vocabulary& earlier = *previous_->vocabularies_[number];
    agrees = earlier.latest && earlier.arrival == arriving.arrival && same_additions(*earlier.latest, *declared);
  }
  return agrees ? previous_->vocabularies_[number]
                : std::make_shared<const Vocabulary>(before.with(declared, arriving));
}

Scope Environment::scope() const {
  Scope scope;
  scope.environment_ = this;
  scope.vocabulary_ = vocabularies_.back().get();
  scope.time_ = time_;
  scope.theories_ = static_cast<std::uint32_t>(theories_.size());
  for (std::size_t space = 0; space < tables_.size(); ++space) {
    scope.sizes_[space] = static_cast<std::uint32_t>(tables_[space].declarations.size());
  }
  return scope;
}

bool Environment::has_vocabulary_of(const Scope& earlier) const {
  return vocabulary_agrees_ && earlier.vocabulary_->number == vocabulary().number;
}

bool Environment::preserves(const Footprint& footprint, const Scope& earlier) const {
  if (!has_vocabulary_of(earlier)) return false;
  const auto facts = static_cast<std::size_t>(Namespace::fact);
  if (facts_agree_ && earlier.sizes_[facts] == tables_[facts].declarations.size()) return true;
  return !footprint.lists_facts && footprint.agrees_with(scope());
}

}  // namespace modulo::check
