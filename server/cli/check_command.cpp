#include <algorithm>
#include <span>
#include <unordered_set>

#include "check/checker.hpp"
#include "platform/memory.hpp"
#include "platform/process.hpp"
#include "server/cli/command_line.hpp"
#include "server/cli/parallel.hpp"
#include "server/cli/reporter.hpp"
#include "server/cli/script_paths.hpp"
#include "server/file_loader.hpp"

namespace modulo::server {
namespace {

// Files are checked a group at a time: enough to keep every thread busy, few enough to bound memory.
constexpr std::size_t kFilesPerThread = 8;

struct Script {
  std::string path;
  check::SnapshotPtr snapshot;
  std::string problem;  // why there is no snapshot
};

Script read_declarations(const check::Checker& checker, const std::string& path) {
  try {
    FileLoader loader;
    return {path,
            checker.read({.file = platform::canonical_path(path), .bytes = read_script(path), .loader = &loader})};
  } catch (const platform::FileError& error) {
    return {path, nullptr, error.what()};
  }
}

// Each once, though several scripts import it.
std::vector<const check::Item*> jobs_of(const std::vector<Script>& scripts) {
  std::vector<const check::Item*> jobs;
  std::unordered_set<const check::Snapshot*> seen;
  for (const Script& script : scripts) {
    if (!script.snapshot) continue;
    for (const check::Item* item : script.snapshot->pending()) {
      if (!seen.contains(&item->snapshot())) jobs.push_back(item);
    }
    seen.insert(script.snapshot.get());
    for (const check::SnapshotPtr& imported : script.snapshot->imports()) seen.insert(imported.get());
  }
  return jobs;
}

std::vector<Script> check_group(const check::Checker& checker, std::span<const std::string> paths,
                                std::size_t threads) {
  std::vector<Script> scripts(paths.size());
  in_parallel(paths.size(), threads,
              [&](std::size_t index) { scripts[index] = read_declarations(checker, paths[index]); });
  run_jobs(jobs_of(scripts), threads);
  return scripts;
}

ExitStatus report_on(const Script& script, Reporter& reporter) {
  if (!script.snapshot) {
    complain(script.path + ": " + script.problem);
    return ExitStatus::kCouldNotRun;
  }
  const check::Report report = check::report(*script.snapshot);
  reporter.add_file(script.path, *script.snapshot, report);
  return report.is_success() ? ExitStatus::kSuccess : ExitStatus::kFaultsFound;
}

}  // namespace

void run_check(const CheckOptions& options) {
  platform::prefer_large_pages();
  const ScriptPaths found = find_scripts(options.paths);
  const std::size_t threads = options.jobs.value_or(platform::usable_cores());
  const check::Checker checker({.budget = options.budget, .keep_steps = false});
  const std::unique_ptr<Reporter> reporter = options.json ? make_json_reporter() : make_text_reporter();

  ExitStatus status = found.complete ? ExitStatus::kSuccess : ExitStatus::kCouldNotRun;
  std::vector<Script> group;  // outlives the next group's reading, which can then share its imports
  for (std::span<const std::string> rest = found.paths; !rest.empty(); rest = rest.subspan(group.size())) {
    group = check_group(checker, rest.first(std::min(rest.size(), threads * kFilesPerThread)), threads);
    for (const Script& script : group) status = std::max(status, report_on(script, *reporter));
  }
  reporter->finish();
  exit_now(status);
}

}  // namespace modulo::server
