// Follows the imports of one file, and of those that it imports, to their snapshots.
#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <string>
#include <vector>

#include "check/checker.hpp"

namespace modulo::check {

// What one import line led to.
struct Import {
  syntax::ImportItem line;
  std::string file;      // empty if the line names none
  SnapshotPtr snapshot;  // null if there is a problem
  std::optional<syntax::Diagnostic> problem;
};

// The latest snapshot of each file, while anything else keeps it; those of the library for good.
class SnapshotCache {
 public:
  // The one that all Checkers with these options share for the library's files.
  static SnapshotCache& of_library(const Options& options);

  [[nodiscard]] SnapshotPtr find(const std::string& file) const;
  void remember(const SnapshotPtr& snapshot);

 private:
  mutable std::mutex mutex_;
  std::map<std::string, std::weak_ptr<const Snapshot>> latest_;
  std::map<std::string, SnapshotPtr> library_;
  std::size_t size_when_swept_ = 0;
};

// One for each Checker::read. Every file has one snapshot here, whichever way it is reached.
class Importer {
 public:
  Importer(const Options& options, SnapshotCache& cache, Loader* loader, std::stop_token stop)
      : options_(options), cache_(cache), loader_(loader), stop_(std::move(stop)) {}

  // `previous` may be null. It is itself the result if nothing has changed.
  SnapshotPtr read(const std::string& file, std::string_view bytes, SnapshotPtr previous);
  // For a line of the file being read.
  Import follow(const syntax::ImportItem& line);

 private:
  [[nodiscard]] LoadedFile load(const syntax::ImportItem& line) const;
  [[nodiscard]] std::string cycle_through(const std::string& file) const;
  bool has_same_imports(const Snapshot& snapshot);

  const Options& options_;
  SnapshotCache& cache_;
  Loader* loader_;
  std::stop_token stop_;
  std::vector<std::string> reading_;  // each imports the next
  std::map<std::string, SnapshotPtr> read_;
  std::map<std::string, std::size_t> depths_;  // of the longest chain of imports that starts at each
};

}  // namespace modulo::check
