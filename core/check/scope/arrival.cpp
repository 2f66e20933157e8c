#include "check/scope/arrival.hpp"

#include <optional>
#include <utility>

#include "check/items/declared.hpp"
#include "check/scope/loader.hpp"
#include "library/released.hpp"

namespace modulo::check {

bool ArrivingItem::is_weak(const Entity& entity) const {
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

ImportedFiles::Delivery ImportedFiles::delivery_of(const SnapshotPtr& file) const {
  Delivery delivery;
  collect(file, false, delivery);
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
    if (item.imported() && !item.declared().has_error()) {
      const bool is_new =
          module && !library::released(*module).includes(library_name(item.imported()->file()).value_or(""));
      collect(item.imported(), is_weak || is_new, delivery);
    }
    delivery.items.push_back({&item, arrival});
  }
  if (!was_weak) delivery.files.push_back(file);
}

}  // namespace modulo::check
