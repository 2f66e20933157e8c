// The one thread that reads, writes and routes. Boost.Asio stays behind this interface.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <memory>
#include <stop_token>

#include "server/runtime/transport.hpp"

namespace modulo::platform {
class Listener;
}

namespace modulo::server {

// Whom a daemon serves.
struct Admission {
  std::size_t max_clients = 64;
  // A connection that has not begun a message by then gives up its place.
  std::chrono::milliseconds opening_patience{30'000};
};

class EventLoop {
 public:
  // Makes the receiver of a new connection. It lives as long as the connection, and never outlives the transport.
  using Accept = std::function<std::shared_ptr<Receiver>(Transport&)>;

  EventLoop();
  EventLoop(const EventLoop&) = delete;
  EventLoop& operator=(const EventLoop&) = delete;
  ~EventLoop();

  // Returns after `stop`, or on a signal that asks the process to end.
  void run();
  void stop();
  // A task is dropped if `wanted` is stopped before its turn. So an object that stops the token as it ends, on this
  // thread, can hand out tasks that refer to it. Other threads may call `post`, and nothing else.
  void post(std::stop_token wanted, std::function<void()> task);
  void after(std::chrono::milliseconds delay, std::stop_token wanted, std::function<void()> task);

  // Serves one client over two descriptors, which it takes over.
  void connect(int input, int output, const Accept& accept, std::function<void()> on_closed);
  // Serves the clients that connect and start with an LSP header. `listener` must last until `run` returns.
  void listen(const platform::Listener& listener, Accept accept, Admission admission = {});

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace modulo::server
