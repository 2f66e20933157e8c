#include "platform/listener.hpp"

#include <arpa/inet.h>
#include <fcntl.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <sys/file.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <unistd.h>

#include <cerrno>
#include <chrono>
#include <stdexcept>
#include <string>
#include <system_error>
#include <thread>
#include <utility>
#include <variant>

#include "platform/files.hpp"

namespace modulo::platform {
namespace {

constexpr int kLockAttempts = 100;
constexpr std::chrono::milliseconds kLockInterval{10};

int checked(int result) {
  if (result < 0) throw std::system_error(errno, std::generic_category());
  return result;
}

Descriptor new_socket(int family, int flags = SOCK_NONBLOCK) {
  return Descriptor(checked(::socket(family, SOCK_STREAM | SOCK_CLOEXEC | flags, 0)));
}

bool switch_on(const Descriptor& socket, int level, int option) {
  const int on = 1;
  return ::setsockopt(socket.number(), level, option, &on, sizeof on) == 0;
}

template <class Address>
sockaddr* generic(Address& address) {
  return reinterpret_cast<sockaddr*>(&address);
}

sockaddr_un unix_address(const SocketPath& place) {
  sockaddr_un address{};
  address.sun_family = AF_UNIX;
  place.path.copy(address.sun_path, sizeof address.sun_path - 1);
  return address;
}

sockaddr_in ipv4_loopback(std::uint16_t port) {
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  address.sin_port = htons(port);
  return address;
}

sockaddr_in6 ipv6_loopback(std::uint16_t port) {
  sockaddr_in6 address{};
  address.sin6_family = AF_INET6;
  address.sin6_addr = in6addr_loopback;
  address.sin6_port = htons(port);
  return address;
}

template <class Address>
Descriptor connected_socket(int family, Address address) {
  Descriptor socket = new_socket(family, 0);
  checked(::connect(socket.number(), generic(address), sizeof address));
  if (family != AF_UNIX) switch_on(socket, IPPROTO_TCP, TCP_NODELAY);
  return socket;
}

// Fills in the port, if the system chose it.
template <class Address>
Descriptor bound_tcp_socket(int family, Address& address) {
  Descriptor socket = new_socket(family);
  switch_on(socket, SOL_SOCKET, SO_REUSEADDR);  // a restart need not wait for old connections to time out
  socklen_t size = sizeof address;
  checked(::bind(socket.number(), generic(address), size));
  checked(::getsockname(socket.number(), generic(address), &size));
  return socket;
}

// Keeps two servers that start together from each taking the other's socket for a stale one. Anyone can hold the lock
// of a shared folder, so the wait is short.
Descriptor lock_folder_of(const std::string& path) {
  Descriptor folder(::open(path_beside(path, ".").c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  for (int attempt = 0; folder && attempt < kLockAttempts; ++attempt) {
    if (::flock(folder.number(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) break;
    std::this_thread::sleep_for(kLockInterval);
  }
  return folder;
}

void remove_stale_socket(sockaddr_un& address) {
  struct stat status{};
  if (::lstat(address.sun_path, &status) != 0) return;
  if (!S_ISSOCK(status.st_mode)) throw std::runtime_error("something that is not a socket is in the way");
  if (status.st_uid != ::geteuid()) throw std::runtime_error("another user's socket is in the way");
  const Descriptor probe = new_socket(AF_UNIX);
  if (::connect(probe.number(), generic(address), sizeof address) == 0 || errno == EAGAIN) {
    throw std::runtime_error("another server is listening there");
  }
  if (errno != ECONNREFUSED) throw std::system_error(errno, std::generic_category());
  checked(::unlink(address.sun_path));
}

}  // namespace

Listener::Listener(ListenAddress address) : address_(std::move(address)) {
  std::visit([this](auto& place) { listen_at(place); }, address_);
}

Listener::~Listener() {
  const auto* place = std::get_if<SocketPath>(&address_);
  if (place != nullptr && stamp_of(place->path).identity == file_identity_) ::unlink(place->path.c_str());
}

void Listener::listen_at(const SocketPath& place) {
  sockaddr_un address = unix_address(place);
  const Descriptor lock = lock_folder_of(place.path);
  remove_stale_socket(address);
  socket_ = new_socket(AF_UNIX);
  // The mask makes the file private from its first moment, which a later `chmod` would not.
  const mode_t usual_mask = ::umask(S_IXUSR | S_IRWXG | S_IRWXO);
  const int bound = ::bind(socket_.number(), generic(address), sizeof address);
  ::umask(usual_mask);
  checked(bound);
  file_identity_ = stamp_of(place.path).identity;
  checked(::listen(socket_.number(), SOMAXCONN));
}

void Listener::listen_at(LoopbackPort& place) {
  if (place.ipv6) {
    sockaddr_in6 address = ipv6_loopback(place.port);
    socket_ = bound_tcp_socket(AF_INET6, address);
    place.port = ntohs(address.sin6_port);
  } else {
    sockaddr_in address = ipv4_loopback(place.port);
    socket_ = bound_tcp_socket(AF_INET, address);
    place.port = ntohs(address.sin_port);
  }
  checked(::listen(socket_.number(), SOMAXCONN));
}

Descriptor Listener::accept() const {
  const int number = ::accept4(socket_.number(), nullptr, nullptr, SOCK_CLOEXEC);
  if (number < 0 && errno == EAGAIN) return Descriptor();
  Descriptor client(checked(number));
  // Otherwise the second of two short messages waits for the first to be acknowledged.
  if (std::holds_alternative<LoopbackPort>(address_)) switch_on(client, IPPROTO_TCP, TCP_NODELAY);
  return client;
}

Descriptor connect_to(const ListenAddress& address) {
  if (const auto* place = std::get_if<SocketPath>(&address)) return connected_socket(AF_UNIX, unix_address(*place));
  const auto [ipv6, port] = std::get<LoopbackPort>(address);
  return ipv6 ? connected_socket(AF_INET6, ipv6_loopback(port)) : connected_socket(AF_INET, ipv4_loopback(port));
}

}  // namespace modulo::platform
