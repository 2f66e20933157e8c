// What joins a session to its client. Both sides are used on the event loop's thread alone.
#pragma once

#include <string>

#include "protocol/framing.hpp"

namespace modulo::server {

class Transport {
 public:
  virtual ~Transport() = default;

  // A message with a `topic` replaces one with the same topic that is still waiting to be written.
  virtual void send(std::string body, std::string topic) = 0;
  // While paused, nothing is received.
  virtual void pause(bool paused) = 0;
  // Whether so much is waiting to be written that no more should be made. Nothing is received then either.
  virtual bool is_backed_up() const = 0;
  // Ends the connection once what was sent is written, or soon in any case.
  virtual void close() = 0;
  // Whether a process id from the client means anything here. A socket may lead to a container or through a tunnel.
  virtual bool shares_process_ids() const { return true; }
};

class Receiver {
 public:
  virtual ~Receiver() = default;

  virtual void receive(protocol::Frame frame) = 0;
  // Nothing more will be received. The receiver should close the transport.
  virtual void hang_up() = 0;
};

}  // namespace modulo::server
