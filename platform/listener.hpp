// A listening socket, and a connection to one. Failures are `std::runtime_error`s, whose message is the cause, ready
// for a person.
#pragma once

#include <cstdint>

#include "platform/descriptor.hpp"
#include "platform/listen_address.hpp"

namespace modulo::platform {

class Listener {
 public:
  // A Unix socket is made for its owner alone. It replaces a socket of that owner's on which nobody listens, and
  // nothing else.
  explicit Listener(ListenAddress address);
  Listener(const Listener&) = delete;
  Listener& operator=(const Listener&) = delete;
  // Removes the socket's file, unless another has taken its place.
  ~Listener();

  // With the port that the system chose, if 0 was asked for.
  const ListenAddress& address() const { return address_; }
  const Descriptor& socket() const { return socket_; }
  // A client's socket, or none if no client is waiting.
  Descriptor accept() const;

 private:
  void listen_at(const SocketPath& place);
  void listen_at(LoopbackPort& place);

  ListenAddress address_;
  Descriptor socket_;
  std::uint64_t file_identity_ = 0;
};

Descriptor connect_to(const ListenAddress& address);

}  // namespace modulo::platform
