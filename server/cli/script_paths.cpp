#include "server/cli/script_paths.hpp"

#include <set>

#include "platform/files.hpp"
#include "server/cli/command_line.hpp"
#include "server/file_loader.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::server {
namespace {

std::vector<std::string> scripts_at(const std::string& path) {
  if (path == kStandardInputPath || !platform::is_folder(path)) return {path};
  std::vector<std::string> scripts = platform::files_under(path, kScriptExtension);
  if (scripts.empty()) complain(path + ": this folder holds no .eq files");
  return scripts;
}

}  // namespace

ScriptPaths find_scripts(const std::vector<std::string>& arguments) {
  ScriptPaths found;
  std::set<std::string> seen;
  for (const std::string& argument : arguments) {
    try {
      for (std::string& path : scripts_at(argument)) {
        if (seen.insert(path).second) found.paths.push_back(std::move(path));
      }
    } catch (const platform::FileError& error) {
      complain(argument + ": " + error.what());
      found.complete = false;
    }
  }
  return found;
}

std::string read_script(const std::string& path) {
  if (path == kStandardInputPath) return platform::read_standard_input(syntax::kMaxFileSize);
  return platform::read_file(path, syntax::kMaxFileSize);
}

std::string place_in(const std::string& path, const check::Snapshot& snapshot, syntax::Offset offset) {
  const syntax::LineColumn place = snapshot.source()->lines().position(offset, syntax::ColumnUnit::code_point);
  return path + ":" + std::to_string(place.line + 1) + ":" + std::to_string(place.column + 1);
}

}  // namespace modulo::server
