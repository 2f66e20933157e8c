// The places where a server may listen. No value of these types can be reached from another machine.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <variant>

namespace modulo::platform {

struct SocketPath {
  std::string path;
  bool operator==(const SocketPath&) const = default;
};

struct LoopbackPort {
  bool ipv6 = false;  // `::1` if set, and otherwise `127.0.0.1`
  std::uint16_t port = 0;
  bool operator==(const LoopbackPort&) const = default;
};

using ListenAddress = std::variant<SocketPath, LoopbackPort>;

// Judges the text alone: it opens nothing and looks no name up. Throws `std::invalid_argument` with the reason.
ListenAddress parse_listen_address(std::string_view text);
std::string address_text(const ListenAddress& address);

}  // namespace modulo::platform
