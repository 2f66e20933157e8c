// The scripts that a command line names.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::server {

inline constexpr std::string_view kStandardInputPath = "-";

struct ScriptPaths {
  std::vector<std::string> paths;  // each once, with folders replaced by the scripts under them
  bool complete = true;            // if not, the user has been told of a folder that could not be read
};
ScriptPaths find_scripts(const std::vector<std::string>& arguments);

// Throws platform::FileError. A script that is too long is cut just past the limit, which decoding then reports.
std::string read_script(const std::string& path);

// As `path:line:column`.
std::string place_in(const std::string& path, const check::Snapshot& snapshot, syntax::Offset offset);

}  // namespace modulo::server
