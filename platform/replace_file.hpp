#pragma once

#include <string>
#include <string_view>

#include "platform/files.hpp"

namespace modulo::platform {

// Gives a regular file new contents all at once, or else throws FileError and leaves it as it was. It follows links,
// and keeps the file's permissions and, where it may, its owner. It refuses if the file no longer has that stamp.
void replace_file(const std::string& path, std::string_view bytes, const FileStamp& stamp);

// Makes a regular file, or replaces one as above. A pipe or a device is simply written to. Throws FileError.
void write_file(const std::string& path, std::string_view bytes);

inline constexpr const char* kStandardInputFile = "/dev/stdin";
// By whatever links.
bool is_same_regular_file(const std::string& first, const std::string& second);

}  // namespace modulo::platform
