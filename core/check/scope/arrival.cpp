#include "check/scope/arrival.hpp"

#include <optional>
#include <utility>

#include "check/items/declared.hpp"
#include "check/scope/loader.hpp"
#include "library/released.hpp"

namespace modulo::check {

bool ArrivingItem::is_weak(const Entity& entity) const {
  if (entity.is_weak) return true;
  if (arrival == Arrival::declared || arrival == Arrival::weak) return arrival == Arrival::weak;
  const library::Released& released = library::released(library_name(item->snapshot().file()).value_or(""));
  switch (entity.space) {
    case Namespace::sort:
      return !released.sorts.contains(entity.name);
    case Namespace::symbol:
      return !released.symbols.contains(entity.name);
    case Namespace::relation:
      return !released.relations.contains(entity.name);
    case Namespace::fact:
      break;
  }
  return !released.facts.contains(entity.name);
}

ImportedFiles::Delivery ImportedFiles::delivery_of(const SnapshotPtr& file, bool is_weak) const {
  Delivery delivery;
  collect(file, is_weak, delivery);
  return delivery;
}

void ImportedFiles::accept(const Delivery& delivery) {
  for (const auto& [file, is_weak] : delivery.is_weak) is_weak_[file] = is_weak;
}

void ImportedFiles::collect(const SnapshotPtr& file, bool is_weak, Delivery& delivery) const {
  std::optional<bool> was_weak;
  for (const auto* known : {&is_weak_, &std::as_const(delivery.is_weak)}) {
    if (const auto found = known->find(file.get()); found != known->end()) was_weak = found->second;
  }
  if (was_weak && (is_weak || !*was_weak)) return;
  delivery.is_weak[file.get()] = is_weak;

  const std::optional<std::string_view> module = library_name(file->file());
  Arrival arrival = module ? Arrival::imported : Arrival::declared;
  if (is_weak) arrival = Arrival::weak;
  if (was_weak) arrival = Arrival::promoted;
  for (const Item& item : file->items()) {
    if (const SnapshotPtr& inner = item.taken_in()) {
      const bool is_new = item.kind() != syntax::ItemKind::import ||
                          (module && !library::released(*module).includes(library_name(inner->file()).value_or("")));
      collect(inner, is_weak || is_new, delivery);
    }
    delivery.items.push_back({&item, arrival});
  }
  if (!was_weak) delivery.files.push_back(file);
}

}  // namespace modulo::check
