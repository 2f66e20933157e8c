// Between `file:` URIs and paths. Clients differ in what they escape, so files are compared by path, never by URI.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace modulo::protocol {

// Nothing for what is no file of this machine, such as `untitled:Untitled-1`.
std::optional<std::string> path_of_uri(std::string_view uri);
std::string uri_of_path(std::string_view absolute_path);

}  // namespace modulo::protocol
