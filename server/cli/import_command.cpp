#include <string>
#include <vector>

#include "formats/import.hpp"
#include "platform/files.hpp"
#include "platform/process.hpp"
#include "server/cli/command_line.hpp"
#include "server/cli/output.hpp"
#include "server/cli/script_paths.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::server {
namespace {

formats::Input read_included(const formats::Location& from, const std::string& name) {
  const std::string failure = "cannot include `" + name + "`: ";
  if (name.find('\0') != std::string::npos) throw formats::Refusal(from, "a file name cannot hold a null character");
  const std::string library(platform::environment("TPTP"));
  const auto exists = [](const std::string& path) { return platform::stamp_of(path) != platform::FileStamp(); };
  std::string path = platform::path_beside(from.file, name);
  if (!exists(path) && !platform::is_absolute(name)) {
    if (library.empty()) throw formats::Refusal(from, failure + "it is not beside this file, and $TPTP is not set");
    path = library + "/" + name;
    if (!exists(path)) throw formats::Refusal(from, failure + "it is neither beside this file nor under " + library);
  }
  try {
    return {platform::canonical_path(path), platform::read_regular_file(path, syntax::kMaxFileSize)};
  } catch (const platform::FileError& error) {
    throw formats::Refusal(from, failure + error.what());
  }
}

bool is_ari(const formats::Input& input) {
  return input.file.ends_with(".ari") || (!input.file.ends_with(".p") && formats::looks_like_ari(input.bytes));
}

}  // namespace

void run_import(const ImportOptions& options) {
  std::vector<std::string> sources = {options.path};
  const auto include = [&](const formats::Location& from, const std::string& name) {
    formats::Input input = read_included(from, name);
    sources.push_back(input.file);
    return input;
  };
  try {
    const formats::Input input = {options.path, read_script(options.path)};
    const std::string script = is_ari(input) ? formats::import_ari(input) : formats::import_tptp(input, include);
    write_output(options.output, script, sources);
  } catch (const formats::Refusal& refusal) {
    complain(refusal.location().file + ":" + std::to_string(refusal.location().line) + ": " + refusal.what());
    exit_now(ExitStatus::kFaultsFound);
  } catch (const platform::FileError& error) {
    complain(options.path + ": " + error.what());
    exit_now(ExitStatus::kCouldNotRun);
  }
  exit_now(ExitStatus::kSuccess);
}

}  // namespace modulo::server
