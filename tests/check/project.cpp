#include "project.hpp"

#include <doctest/doctest.h>

#include <sstream>

#include "check/steps/result.hpp"
#include "scripts/marks.hpp"

namespace modulo::check::testing {

LoadedFile Project::load(const std::string& importer, const std::string& path) {
  const std::string file = importer.substr(0, importer.find_last_of('/') + 1) + path;
  const auto found = files.find(file);
  if (found == files.end()) return {file, nullptr, "there is no such file"};
  return {file, std::make_shared<const std::string>(found->second)};
}

SnapshotPtr Project::read(const std::string& file, SnapshotPtr previous) {
  return checker_.read({file, files.at(file), this, std::move(previous)});
}

SnapshotPtr Project::check(const std::string& file, SnapshotPtr previous) {
  SnapshotPtr snapshot = read(file, std::move(previous));
  run_pending(*snapshot);
  return snapshot;
}

std::string faults(const SnapshotPtr& snapshot) {
  std::string text;
  for (const std::string& fault : scripts::faults(*snapshot)) text += fault + "\n";
  return text;
}

std::string describe(const Snapshot& snapshot) {
  std::ostringstream text;
  const Report found = report(snapshot);
  for (const Diagnostic& diagnostic : found.diagnostics) {
    text << diagnostic.span.begin << '-' << diagnostic.span.end << ' ' << to_string(diagnostic.code) << ' '
         << diagnostic.message << '\n';
    if (const auto& related = diagnostic.related) {
      text << "  see " << related->source->file() << ' ' << related->span.begin << ' '
           << related->span.of(related->source->text()) << '\n';
    }
  }
  for (const TheoremReport& theorem : found.theorems) {
    text << theorem.name_span.begin << ' ' << theorem.name << ' ' << to_string(theorem.verdict) << '\n';
  }
  for (const Item& item : snapshot.items()) {
    if (item.query() == nullptr || !item.query()->answer) continue;
    const Answer& answer = *item.query()->answer;
    text << item.span().begin << ' ' << (answer.term ? *answer.term : std::to_string(answer.listing->count)) << '\n';
  }
  for (const std::string& file : snapshot.dependencies()) text << "needs " << file << '\n';
  return text.str();
}

std::string pending_names(const Snapshot& snapshot) {
  std::string names;
  for (const Item* item : snapshot.pending()) {
    names += (names.empty() ? "" : " ") + (item->fact() ? item->fact()->name : "show");
  }
  return names;
}

std::string replaced(std::string text, const std::string& old_part, const std::string& new_part) {
  return text.replace(text.find(old_part), old_part.size(), new_part);
}

std::string EditedScript::edit(const std::string& old_part, const std::string& new_part) {
  project_.files["a.eq"] = replaced(project_.files["a.eq"], old_part, new_part);
  snapshot_ = project_.read("a.eq", snapshot_);
  const std::string names = pending_names(*snapshot_);
  run_pending(*snapshot_);
  CHECK(describe(*snapshot_) == describe(*Project(project_.files).check("a.eq")));
  return names;
}

}  // namespace modulo::check::testing
