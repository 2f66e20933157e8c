#include <algorithm>
#include <cstdio>
#include <string>

#include "check/checker.hpp"
#include "ide/format/format.hpp"
#include "platform/replace_file.hpp"
#include "server/cli/command_line.hpp"
#include "server/cli/script_paths.hpp"
#include "server/cli/terminal_text.hpp"
#include "server/file_loader.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::server {
namespace {

// A failure shows in `exit_now`.
void print_bytes(std::string_view bytes) {
  static_cast<void>(std::fwrite(bytes.data(), 1, bytes.size(), stdout));
}

ExitStatus format_path(const check::Checker& checker, const std::string& path, bool only_check) {
  const platform::FileStamp stamp = platform::stamp_of(path);
  const std::string bytes = read_script(path);
  FileLoader loader;
  const check::SnapshotPtr snapshot =
      checker.read({.file = platform::canonical_path(path), .bytes = bytes, .loader = &loader});
  const bool is_filter = path == kStandardInputPath && !only_check;

  if (const auto error = ide::first_syntax_error(*snapshot)) {
    // An editor that pipes its buffer through must get it back.
    if (is_filter && bytes.size() <= syntax::kMaxFileSize) print_bytes(bytes);
    complain(place_in(path, *snapshot, error->span.begin) + ": cannot format: " + error->message);
    return ExitStatus::kFaultsFound;
  }
  if (only_check) {
    const std::vector<ide::Edit> edits = ide::format_edits(*snapshot);
    if (edits.empty()) return ExitStatus::kSuccess;
    print_bytes(harmless_line(place_in(path, *snapshot, edits.front().span.begin)) + ": not formatted\n");
    return ExitStatus::kFaultsFound;
  }
  const std::string formatted = syntax::encode(ide::formatted_text(*snapshot), syntax::decode(bytes).encoding);
  if (is_filter) {
    print_bytes(formatted);
  } else if (formatted != bytes) {
    platform::replace_file(path, formatted, stamp);
  }
  return ExitStatus::kSuccess;
}

}  // namespace

void run_format(const FormatOptions& options) {
  const ScriptPaths found = find_scripts(options.paths);
  const check::Checker checker({.keep_steps = false});
  ExitStatus status = found.complete ? ExitStatus::kSuccess : ExitStatus::kCouldNotRun;
  for (const std::string& path : found.paths) {
    try {
      status = std::max(status, format_path(checker, path, options.check));
    } catch (const platform::FileError& error) {
      complain(path + ": " + error.what());
      status = ExitStatus::kCouldNotRun;
    }
  }
  exit_now(status);
}

}  // namespace modulo::server
