// The user's cache folder.
#pragma once

#include <string>
#include <string_view>

namespace modulo::platform {

// `$XDG_CACHE_HOME`, or else `~/.cache`, with links resolved. Empty if the environment names neither.
std::string cache_folder();
// Leaves a read-only file with these bytes at `path`, making its folders. No reader sees half of it. Throws FileError.
void keep_read_only_copy(const std::string& path, std::string_view bytes);

}  // namespace modulo::platform
