#include "check/checker.hpp"

#include <algorithm>

#include "check/scope/importer.hpp"

namespace modulo::check {

Checker::Checker(const Options& options) : options_(options), cache_(std::make_unique<SnapshotCache>()) {}

Checker::~Checker() = default;

SnapshotPtr Checker::read(Input input) const {
  return Importer(options_, *cache_, input.loader, std::move(input.stop))
      .read(input.file, input.bytes, std::move(input.previous));
}

bool run_pending(const Snapshot& snapshot, const std::stop_token& stop) {
  const std::vector<const Item*> items = snapshot.pending();
  return std::all_of(items.begin(), items.end(), [&](const Item* item) { return item->run(stop); });
}

SnapshotPtr check_text(std::string_view text, const Options& options) {
  SnapshotPtr snapshot = Checker(options).read({.file = "text.eq", .bytes = std::string(text)});
  run_pending(*snapshot);
  return snapshot;
}

}  // namespace modulo::check
