// Where a command that makes one file puts it.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace modulo::server {

// To standard output if there is no path, or it is `-`. None of `sources`, the files that were read, is overwritten.
// On failure, this tells the user and ends the process.
void write_output(const std::optional<std::string>& path, std::string_view bytes,
                  const std::vector<std::string>& sources);

}  // namespace modulo::server
