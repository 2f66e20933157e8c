#include "platform/listen_address.hpp"

#include <sys/un.h>

#include <charconv>
#include <stdexcept>
#include <system_error>

namespace modulo::platform {
namespace {

constexpr std::size_t kLongestSocketPath = sizeof(sockaddr_un::sun_path) - 1;

// Takes `unix:` or `unix://`, say, off the front.
bool take_scheme(std::string_view& text, std::string_view scheme) {
  if (!text.starts_with(scheme)) return false;
  text.remove_prefix(scheme.size());
  if (text.starts_with("//")) text.remove_prefix(2);
  return true;
}

// A bare word is not taken for a file, since `localhost` or `9257` was surely meant as something else.
bool looks_like_path(std::string_view text) {
  const std::size_t colon = text.find(':');
  return text.find('/') < colon || (colon == std::string_view::npos && text.ends_with(".sock"));
}

SocketPath parse_socket_path(std::string_view path) {
  // An empty path, or one that starts with NUL, would name an abstract socket, which has no permissions.
  if (path.empty() || path.find('\0') != std::string_view::npos) throw std::invalid_argument("a socket needs a path");
  if (path.size() > kLongestSocketPath) {
    throw std::invalid_argument("a socket's path can have at most " + std::to_string(kLongestSocketPath) + " bytes");
  }
  return {std::string(path)};
}

LoopbackPort parse_loopback_port(std::string_view text) {
  const std::size_t colon = text.rfind(':');
  const std::string_view host = text.substr(0, colon);
  if (colon == std::string_view::npos || (host != "127.0.0.1" && host != "localhost" && host != "[::1]")) {
    throw std::invalid_argument(
        "give a socket's path, such as `./modulo.sock`, or a loopback port: `127.0.0.1:PORT` or `[::1]:PORT`");
  }
  LoopbackPort address{.ipv6 = host == "[::1]"};
  const std::string_view port = text.substr(colon + 1);
  const auto [end, error] = std::from_chars(port.begin(), port.end(), address.port);
  if (error != std::errc() || end != port.end()) throw std::invalid_argument("a port is a number from 0 to 65535");
  return address;
}

}  // namespace

ListenAddress parse_listen_address(std::string_view text) {
  if (take_scheme(text, "unix:") || looks_like_path(text)) return parse_socket_path(text);
  take_scheme(text, "tcp:");
  return parse_loopback_port(text);
}

std::string address_text(const ListenAddress& address) {
  if (const auto* socket = std::get_if<SocketPath>(&address)) return socket->path;
  const auto& loopback = std::get<LoopbackPort>(address);
  return (loopback.ipv6 ? "[::1]:" : "127.0.0.1:") + std::to_string(loopback.port);
}

}  // namespace modulo::platform
