#include <algorithm>
#include <string>
#include <vector>

#include "check/checker.hpp"
#include "check/report.hpp"
#include "formats/coq/export.hpp"
#include "platform/process.hpp"
#include "server/cli/command_line.hpp"
#include "server/cli/output.hpp"
#include "server/cli/parallel.hpp"
#include "server/cli/script_paths.hpp"
#include "server/file_loader.hpp"

namespace modulo::server {
namespace {

check::SnapshotPtr read_for_export(const check::Checker& checker, const std::string& path, FileLoader& loader) {
  try {
    return checker.read({.file = platform::canonical_path(path), .bytes = read_script(path), .loader = &loader});
  } catch (const platform::FileError& error) {
    complain(path + ": " + error.what());
    exit_now(ExitStatus::kCouldNotRun);
  }
}

// The first is enough to show that the export may lack something, which need not be a theorem.
void complain_of_first_error(const std::string& path, const check::Snapshot& snapshot, const check::Report& report) {
  const auto error = std::ranges::find(report.diagnostics, check::Severity::error, &check::Diagnostic::severity);
  if (error == report.diagnostics.end()) return;
  complain(place_in(path, snapshot, error->span.begin) +
           ": first error: " + error->message.substr(0, error->message.find('\n')) + " (see `modulo check`)");
}

}  // namespace

void run_export(const ExportOptions& options) {
  const check::Checker checker({.budget = options.budget, .keep_steps = false, .keep_certificates = true});
  FileLoader loader;
  const check::SnapshotPtr snapshot = read_for_export(checker, options.path, loader);
  run_jobs(snapshot->pending(), options.jobs.value_or(platform::usable_cores()));
  const coq::Export result = coq::export_script(*snapshot);

  std::vector<std::string> sources = {options.path};
  for (const auto& [path, load] : loader.loads()) sources.push_back(load.file);
  write_output(options.output, result.text, sources);

  for (const coq::Omission& omission : result.left_out) {
    const std::string subject = omission.name.empty() ? "a theorem without a name" : "`" + omission.name + "`";
    complain(options.path + ": " + subject + " is left out, because " + omission.reason);
  }
  for (const std::string& warning : result.warnings) complain(options.path + ": " + warning);
  const check::Report report = check::report(*snapshot);
  complain_of_first_error(options.path, *snapshot, report);
  exit_now(result.left_out.empty() && report.is_success() ? ExitStatus::kSuccess : ExitStatus::kFaultsFound);
}

}  // namespace modulo::server
