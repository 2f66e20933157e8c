// One version of a script, with its declarations checked. Its proofs and queries are jobs, which may run later, in any
// order and on any threads; each leaves its result here, once. Everything else is immutable.
#pragma once

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <mutex>
#include <optional>
#include <span>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "check/scope/scope.hpp"
#include "syntax/grammar/items.hpp"
#include "syntax/tree.hpp"
#include "term/limits.hpp"

namespace modulo::check {

struct Options {
  std::uint64_t budget = kDefaultBudget;  // for each item
  bool keep_steps = true;                 // the goals before and after each step, for the editor
  bool keep_certificates = false;         // what the kernel accepted, for export

  bool operator==(const Options&) const = default;
};

struct ProofResult;  // in check/steps/result.hpp
struct QueryResult;
struct Declared;  // in declared.hpp
struct Outcome;   // in outcome.hpp
struct Import;    // in importer.hpp
class Snapshot;
using SnapshotPtr = std::shared_ptr<const Snapshot>;

// Spans in its tree and its results count from span().begin.
class Item {
 public:
  [[nodiscard]] syntax::ItemKind kind() const { return place_.kind; }
  [[nodiscard]] Span span() const { return place_.span; }
  [[nodiscard]] Span comment() const { return place_.comment; }
  [[nodiscard]] std::string_view text() const;
  [[nodiscard]] const syntax::Tree& tree() const;
  [[nodiscard]] const Snapshot& snapshot() const { return *snapshot_; }

  // What it may use, and what the next item may.
  [[nodiscard]] const Scope& scope() const { return scope_; }
  [[nodiscard]] const Scope& scope_after() const;

  // The names and laws that it adds, and its errors apart from those of its job.
  [[nodiscard]] const Declared& declared() const { return *declared_; }
  // The statement of an axiom or theorem. Null if it has an error.
  [[nodiscard]] const FactPtr& fact() const;
  // The file that an `import` names. Null if it could not be read. If `declared` has an error, it was not taken in.
  [[nodiscard]] const SnapshotPtr& imported() const { return imported_; }
  // The file that it brought into scope, or null. To name a module of the library as a theory is to import it.
  [[nodiscard]] const SnapshotPtr& taken_in() const { return taken_in_; }
  // The block that it opens or ends, or the theory that it instantiates. Null if there is none.
  [[nodiscard]] const Theory* theory() const { return theory_.get(); }

  // Whether it is a well-formed theorem or query whose job has not finished.
  [[nodiscard]] bool is_pending() const;
  // Runs its job on this thread, if it is pending. False if it was stopped first; it is then still pending. Two threads
  // may run one job at once: neither waits for the other.
  bool run(const std::stop_token& stop = {}) const;  // NOLINT(*-nodiscard)
  // Each is null while it is pending, and for other kinds of item.
  [[nodiscard]] const Outcome* outcome() const { return finished_.load(std::memory_order_acquire); }
  [[nodiscard]] const ProofResult* proof() const;
  [[nodiscard]] const QueryResult* query() const;

 private:
  friend class Environment;
  friend class SnapshotBuilder;

  void finish(std::shared_ptr<const Outcome> outcome) const;

  const Snapshot* snapshot_ = nullptr;
  syntax::ItemText place_;
  Scope scope_;
  std::shared_ptr<const Declared> declared_;
  SnapshotPtr imported_;
  SnapshotPtr taken_in_;
  std::shared_ptr<const Theory> theory_;
  mutable std::atomic<const Outcome*> finished_ = nullptr;
  mutable std::shared_ptr<const Outcome> outcome_;  // only keeps `finished_` alive
};

class Snapshot {
 public:
  Snapshot(std::shared_ptr<const Source> source, const Options& options);
  Snapshot(const Snapshot&) = delete;
  Snapshot& operator=(const Snapshot&) = delete;
  ~Snapshot();

  [[nodiscard]] const std::shared_ptr<const Source>& source() const { return source_; }
  [[nodiscard]] const std::string& file() const { return source_->file(); }
  [[nodiscard]] const std::string& text() const { return source_->text(); }
  [[nodiscard]] const Options& options() const { return options_; }
  // Why the file's bytes are not quite this text.
  [[nodiscard]] const std::optional<Diagnostic>& decoding_error() const { return decoding_error_; }

  [[nodiscard]] std::span<const Item> items() const { return items_; }
  // The last item that starts at or before `offset`, even if it ends before it. Null if there is none.
  [[nodiscard]] const Item* item_at(Offset offset) const;
  // After the last item.
  [[nodiscard]] const Scope& scope() const { return scope_; }
  [[nodiscard]] const Environment& environment() const { return *environment_; }

  // The files that it imports, directly or not: each once, and after those that it imports itself.
  [[nodiscard]] std::span<const SnapshotPtr> imports() const { return imports_; }
  // The names of those, and of files that could not be imported, in order of name. If one changes, read this again.
  [[nodiscard]] const std::vector<std::string>& dependencies() const { return dependencies_; }
  // This snapshot or one of its imports. Null if it is neither's.
  [[nodiscard]] const Snapshot* snapshot_of(const Source* source) const;

  // What `instance` copies when it names this file. Made on first use, from any thread.
  [[nodiscard]] const std::shared_ptr<const Theory>& as_theory() const;

  // The items to `run`, those of imported files first. They live as long as this snapshot.
  [[nodiscard]] std::vector<const Item*> pending() const;

 private:
  friend class Importer;
  friend class SnapshotBuilder;

  std::shared_ptr<const Source> source_;
  Options options_;
  std::optional<Diagnostic> decoding_error_;
  std::vector<Import> import_lines_;
  std::vector<SnapshotPtr> imports_;
  std::vector<std::string> dependencies_;
  std::unique_ptr<Environment> environment_;
  std::vector<Item> items_;
  mutable std::once_flag has_theory_;
  mutable std::shared_ptr<const Theory> theory_;
  Scope scope_;
};

}  // namespace modulo::check
