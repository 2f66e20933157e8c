#include "check/renamed_parameters.hpp"

#include "check/items/declared.hpp"
#include "check/theories/instance.hpp"
#include "check/theories/theory.hpp"

#include <map>
#include <type_traits>

namespace modulo::check {
namespace {

// Hidden ones count. Null unless the name is spelt as the meaning is.
template <class Meaning>
const Declaration* declaration_at(const Item& item, const syntax::Name& name, const Meaning* meaning) {
  constexpr bool kIsSymbol = std::is_same_v<Meaning, Symbol>;
  for (const Declaration* one :
       item.scope_after().ever_named(kIsSymbol ? Namespace::symbol : Namespace::relation, name.text)) {
    const void* own = kIsSymbol ? static_cast<const void*>(one->entity->symbol) : one->entity->relation;
    if (own == meaning) return one;
  }
  return nullptr;
}

// Whether the parameter is the one that is renamed, which for an overloaded name its image tells.
template <class Meaning>
bool note_renaming(const Item& item, const syntax::Renaming& renaming, const Meaning* parameter,
                   const std::map<const Meaning*, const Meaning*>& images, std::vector<Reference>& references) {
  const auto image = images.find(parameter);
  const Declaration* from = parameter != nullptr ? declaration_at(item, renaming.from.name, parameter) : nullptr;
  if (from == nullptr || (image != images.end() && image->second->name != renaming.to.name.text)) return false;
  references.push_back({.span = renaming.from.name.span, .declaration = from});
  const Declaration* to = image != images.end() ? declaration_at(item, renaming.to.name, image->second) : nullptr;
  if (to != nullptr) references.push_back({.span = renaming.to.name.span, .declaration = to});
  return true;
}

}  // namespace

std::vector<Reference> renamed_parameters(const Item& item) {
  const auto* written = std::get_if<syntax::TheoryInstanceItem>(&item.tree().item);
  if (written == nullptr || item.theory() == nullptr) return {};
  const Morphism unknown;
  const Morphism& morphism = item.declared().instance ? item.declared().instance->morphism : unknown;
  std::vector<Reference> references;
  for (const syntax::Renaming& renaming : written->renamings) {
    for (const kernel::TheoryStep& step : item.theory()->steps) {
      const Symbol* symbol = step.definition ? step.definition->op : step.symbol;
      if (note_renaming(item, renaming, symbol, morphism.symbols, references) ||
          note_renaming(item, renaming, step.relation, morphism.relations, references))
        break;
    }
  }
  return references;
}

}  // namespace modulo::check
