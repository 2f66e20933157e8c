#include "server/cli/output.hpp"

#include "platform/replace_file.hpp"
#include "server/cli/command_line.hpp"
#include "server/cli/reporter.hpp"
#include "server/cli/script_paths.hpp"

namespace modulo::server {

void write_output(const std::optional<std::string>& path, std::string_view bytes,
                  const std::vector<std::string>& sources) {
  if (!path || *path == "-") {
    write_output(bytes);
    return;
  }
  try {
    for (const std::string& source : sources) {
      if (platform::is_same_regular_file(*path, source == kStandardInputPath ? platform::kStandardInputFile : source)) {
        throw platform::FileError("This file is an input, so it is not overwritten");
      }
    }
    platform::write_file(*path, bytes);
  } catch (const platform::FileError& error) {
    complain(*path + ": " + error.what());
    exit_now(ExitStatus::kCouldNotRun);
  }
}

}  // namespace modulo::server
