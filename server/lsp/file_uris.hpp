// Between the checker's file names and the client's URIs. The built-in library is shown as read-only copies in the
// user's cache folder, since `file:` is the one scheme that every editor opens. Imports never read those copies.
#pragma once

#include <string>

#include "server/file_loader.hpp"

namespace modulo::server {

std::string file_of_uri(const std::string& uri);
// A library script is copied first. If that fails, it keeps its `modulo:` name.
std::string uri_of_file(const std::string& file, const Buffers& buffers);

}  // namespace modulo::server
