#include "check/incremental/snapshot.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

#include "check/incremental/outcome.hpp"
#include "check/incremental/slow_job.hpp"
#include "check/scope/environment.hpp"
#include "check/scope/importer.hpp"
#include "check/steps/run.hpp"
#include "check/theories/theory.hpp"

namespace modulo::check {
namespace {

// Throws only Cancelled.
std::shared_ptr<Outcome> run_in(const Scope& seen, const Item& item, Budget& budget) {
  const Options& options = item.snapshot().options();
  auto outcome = std::make_shared<Outcome>();
  const Scope scope = seen.recording(outcome->footprint);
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
  return outcome;
}

// Where the first error is, or past everything.
Offset reach_of(const ProofResult& proof) {
  const auto first = std::ranges::find(proof.diagnostics, Severity::error, &Diagnostic::severity);
  return first != proof.diagnostics.end() ? first->span.begin : std::numeric_limits<Offset>::max();
}

// A proof of format 1 runs first as it did then, and only if that fails with the copies that the library has gained.
std::shared_ptr<const Outcome> run_job(const Item& item, Budget& budget) {
  std::shared_ptr<Outcome> outcome = run_in(item.scope(), item, budget);
  if (outcome->footprint.passed_over_copies && outcome->proof && outcome->proof->status != ProofStatus::proved) {
    budget = Budget(budget.allowed(), budget.stop_token());
    std::shared_ptr<Outcome> other = run_in(item.scope().with_all_copies(), item, budget);
    const bool is_better =
        other->proof->status == ProofStatus::proved ||
        (outcome->proof->status == ProofStatus::failed && other->proof->status == ProofStatus::open) ||
        reach_of(*other->proof) > reach_of(*outcome->proof);
    if (is_better) std::swap(outcome, other);
    std::ranges::move(other->footprint.lookups, std::back_inserter(outcome->footprint.lookups));
    outcome->footprint.lists_facts = outcome->footprint.lists_facts || other->footprint.lists_facts;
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
    Budget budget(snapshot_->options().budget, stop);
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

const std::shared_ptr<const Theory>& Snapshot::as_theory() const {
  std::call_once(has_theory_, [this] {
    const std::optional<std::string_view> module = library_name(file());
    for (const TheoryBlock& block : scope_.theories()) {
      if (block.theory->file == this && block.theory->name == module) theory_ = block.theory->shared_from_this();
    }
    if (!theory_) theory_ = make_theory(short_file_name(file()), *this, nullptr, items_);
  });
  return theory_;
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
