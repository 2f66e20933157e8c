#include "check/incremental/snapshot.hpp"

#include <algorithm>

#include "check/incremental/outcome.hpp"
#include "check/incremental/slow_job.hpp"
#include "check/scope/environment.hpp"
#include "check/scope/importer.hpp"
#include "check/steps/run.hpp"

namespace modulo::check {
namespace {

// Throws only Cancelled.
std::shared_ptr<const Outcome> run_job(const Item& item, Budget& budget) {
  const Options& options = item.snapshot().options();
  auto outcome = std::make_shared<Outcome>();
  const Scope scope = item.scope().recording(outcome->footprint);
  const bool is_theorem = item.kind() == syntax::ItemKind::theorem;
  try {
    if (is_theorem) {
      outcome->proof = run_proof(scope, item.tree(), item.fact()->statement,
                                 {options.keep_steps, options.keep_certificates}, budget);
    } else {
      outcome->query = run_query(scope, item.tree(), budget);
    }
  } catch (...) {
    Diagnostic failure = current_failure(item.tree().keyword);
    (is_theorem ? outcome->proof.emplace().diagnostics : outcome->query.emplace().diagnostics)
        .push_back(std::move(failure));
  }
  outcome->footprint.tidy();
  return outcome;
}

}  // namespace

bool is_slow(const Item& item, std::uint64_t steps, const std::stop_token& stop) {
  if (!item.is_pending() || item.snapshot().options().budget <= steps) return false;
  Budget trial(steps, stop);
  run_job(item, trial);
  return trial.spent() >= steps && item.is_pending();
}

std::string_view Item::text() const {
  return place_.span.of(snapshot_->text());
}

const syntax::Tree& Item::tree() const {
  return *declared_->tree;
}

const Scope& Item::scope_after() const {
  const std::span<const Item> items = snapshot_->items();
  const auto next = static_cast<std::size_t>(this - items.data()) + 1;
  return next < items.size() ? items[next].scope_ : snapshot_->scope();
}

const FactPtr& Item::fact() const {
  static const FactPtr none;
  return declared_->entities.empty() || declared_->instance ? none : declared_->entities.front().fact;
}

bool Item::is_pending() const {
  return outcome() == nullptr && declared_->has_job;
}

bool Item::run(const std::stop_token& stop) const {
  if (!is_pending()) return true;
  if (stop.stop_requested()) return false;
  try {
    // A low budget is meant to cut a script's searches short, not to fail the library's proofs.
    const std::uint64_t allowed = snapshot_->options().budget;
    Budget budget(scope_.origin() == modulo::Origin::library ? std::max(allowed, kDefaultBudget) : allowed, stop);
    finish(run_job(*this, budget));
    return true;
  } catch (const Cancelled&) {
    return false;
  }
}

void Item::finish(std::shared_ptr<const Outcome> outcome) const {
  const Outcome* expected = nullptr;
  if (finished_.compare_exchange_strong(expected, outcome.get(), std::memory_order_acq_rel))
    outcome_ = std::move(outcome);
}

const ProofResult* Item::proof() const {
  const Outcome* done = outcome();
  return done != nullptr && done->proof ? &*done->proof : nullptr;
}

const QueryResult* Item::query() const {
  const Outcome* done = outcome();
  return done != nullptr && done->query ? &*done->query : nullptr;
}

Snapshot::Snapshot(std::shared_ptr<const Source> source, const Options& options)
    : source_(std::move(source)), options_(options) {}

Snapshot::~Snapshot() = default;

const Item* Snapshot::item_at(Offset offset) const {
  const auto after =
      std::partition_point(items_.begin(), items_.end(), [&](const Item& item) { return item.span().begin <= offset; });
  return after == items_.begin() ? nullptr : &*std::prev(after);
}

const Snapshot* Snapshot::snapshot_of(const Source* source) const {
  if (source == source_.get()) return this;
  for (const SnapshotPtr& imported : imports_) {
    if (source == imported->source_.get()) return imported.get();
  }
  return nullptr;
}

std::vector<const Item*> Snapshot::pending() const {
  std::vector<const Item*> found;
  const auto collect = [&](const Snapshot& snapshot) {
    for (const Item& item : snapshot.items_) {
      if (item.is_pending()) found.push_back(&item);
    }
  };
  for (const SnapshotPtr& imported : imports_) collect(*imported);
  collect(*this);
  return found;
}

}  // namespace modulo::check
