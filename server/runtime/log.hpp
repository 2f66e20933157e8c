// The server's log. It goes to standard error or a file, never to standard output, which carries the protocol.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace modulo::server {

enum class LogLevel : std::uint8_t { kDebug, kInfo, kWarning, kError };

// An empty `path` means standard error. Throws `std::exception` if the file cannot be opened.
void start_log(LogLevel lowest, const std::string& path);
// May be called on any thread.
void log(LogLevel level, std::string_view message);

}  // namespace modulo::server
