#include <string>
#include <vector>

#include "convert/import.hpp"
#include "platform/files.hpp"
#include "platform/process.hpp"
#include "server/cli/command_line.hpp"
#include "server/cli/output.hpp"
#include "server/cli/script_paths.hpp"
#include "syntax/encoding.hpp"

namespace modulo::server {
namespace {

convert::Input read_included(const convert::Place& from, const std::string& name) {
  const std::string failure = "cannot include `" + name + "`: ";
  if (name.find('\0') != std::string::npos) throw convert::Refusal(from, "a file name cannot hold a null character");
  const std::string library(platform::environment("TPTP"));
  const auto exists = [](const std::string& path) { return platform::stamp_of(path) != platform::FileStamp(); };
  std::string path = platform::path_beside(from.file, name);
  if (!exists(path) && !platform::is_absolute(name)) {
    if (library.empty()) throw convert::Refusal(from, failure + "it is not beside this file, and $TPTP is not set");
    path = library + "/" + name;
    if (!exists(path)) throw convert::Refusal(from, failure + "it is neither beside this file nor under " + library);
  }
  try {
    return {platform::canonical_path(path), platform::read_regular_file(path, syntax::kMaxFileSize)};
  } catch (const platform::FileError& error) {
    throw convert::Refusal(from, failure + error.what());
  }
}

bool is_ari(const convert::Input& input) {
  return input.file.ends_with(".ari") || (!input.file.ends_with(".p") && convert::looks_like_ari(input.bytes));
}

}  // namespace

void run_import(const ImportOptions& options) {
  std::vector<std::string> sources = {options.path};
  const auto include = [&](const convert::Place& from, const std::string& name) {
    convert::Input input = read_included(from, name);
    sources.push_back(input.file);
    return input;
  };
  try {
    const convert::Input input = {options.path, read_script(options.path)};
    const std::string script = is_ari(input) ? convert::import_ari(input) : convert::import_tptp(input, include);
    write_output(options.output, script, sources);
  } catch (const convert::Refusal& refusal) {
    complain(refusal.place().file + ":" + std::to_string(refusal.place().line) + ": " + refusal.what());
    exit_now(ExitStatus::kFaultsFound);
  } catch (const platform::FileError& error) {
    complain(options.path + ": " + error.what());
    exit_now(ExitStatus::kCouldNotRun);
  }
  exit_now(ExitStatus::kSuccess);
}

}  // namespace modulo::server
