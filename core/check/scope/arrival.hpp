// How an item comes into a scope, which decides whether its names are weak.
#pragma once

#include <cstdint>
#include <map>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::check {

enum class Arrival : std::uint8_t {
  declared,  // by the script itself, or by a file that is not the library's: nothing is weak
  imported,  // from the library: what format 1 did not have is weak
  weak,      // through an import that the library did not have in format 1: everything is
  promoted,  // imported after it was weak: only the names of format 1 come again
};

struct ArrivingItem {
  const Item* item = nullptr;
  Arrival arrival = Arrival::declared;

  [[nodiscard]] bool is_weak(const Entity& entity) const;
  [[nodiscard]] bool brings(const Entity& entity) const { return arrival != Arrival::promoted || !is_weak(entity); }
};

// The files that a script has taken in so far.
class ImportedFiles {
 public:
  // What an import brings that is not there yet, in the order of the text.
  struct Delivery {
    std::vector<SnapshotPtr> files;
    std::vector<ArrivingItem> items;
    std::map<const Snapshot*, bool> is_weak;
  };

  [[nodiscard]] Delivery delivery_of(const SnapshotPtr& file, bool is_weak) const;
  [[nodiscard]] bool has(const Snapshot& file) const { return is_weak_.contains(&file); }
  void accept(const Delivery& delivery);

 private:
  void collect(const SnapshotPtr& file, bool is_weak, Delivery& delivery) const;

  std::map<const Snapshot*, bool> is_weak_;
};

}  // namespace modulo::check
