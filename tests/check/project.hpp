// Files in memory, and checks of them.
#pragma once

#include <map>
#include <string>

#include "check/checker.hpp"
#include "check/report.hpp"

namespace modulo::check::testing {

class Project : public Loader {
 public:
  explicit Project(std::map<std::string, std::string> texts = {}) : files(std::move(texts)) {}

  LoadedFile load(const std::string& importer, const std::string& path) override;
  // Only the declarations.
  SnapshotPtr read(const std::string& file, SnapshotPtr previous = nullptr);
  SnapshotPtr check(const std::string& file, SnapshotPtr previous = nullptr);

  std::map<std::string, std::string> files;

 private:
  Checker checker_;
};

// A script that is edited, and checked again with what the last check left.
class EditedScript {
 public:
  explicit EditedScript(const std::string& text) : project_(std::map<std::string, std::string>{{"a.eq", text}}) {}

  // What has to be run again after this edit.
  std::string edit(const std::string& old_part, const std::string& new_part);
  [[nodiscard]] const SnapshotPtr& snapshot() const { return snapshot_; }

 private:
  Project project_;
  SnapshotPtr snapshot_ = project_.check("a.eq");
};

// Where the outcome differs from the marks in the script: see tests/scripts/README.md.
std::string faults(const SnapshotPtr& snapshot);
// All that a user could see of it.
std::string describe(const Snapshot& snapshot);
// The names of the theorems that are still to be run, with spaces between them.
std::string pending_names(const Snapshot& snapshot);
std::string replaced(std::string text, const std::string& old_part, const std::string& new_part);

}  // namespace modulo::check::testing
