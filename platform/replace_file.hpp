#pragma once

#include <string>
#include <string_view>

#include "platform/files.hpp"

namespace modulo::platform {

// Gives a regular file new contents all at once, or else throws FileError and leaves it as it was. It follows links,
// and keeps the file's permissions and, where it may, its owner. It refuses if the file no longer has that stamp.
void replace_file(const std::string& path, std::string_view bytes, const FileStamp& stamp);

}  // namespace modulo::platform
