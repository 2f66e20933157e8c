#include "server/runtime/event_loop.hpp"

#include <doctest/doctest.h>
#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <array>
#include <chrono>
#include <cstddef>
#include <functional>
#include <memory>
#include <new>
#include <string>
#include <thread>
#include <utility>
#include <variant>

#include "platform/descriptor.hpp"
#include "platform/listener.hpp"

namespace modulo::server {
namespace {

constexpr std::chrono::seconds kLoopPatience{60};

class Answerer final : public Receiver {
 public:
  Answerer(Transport& transport, std::function<std::string()> answer)
      : transport_(transport), answer_(std::move(answer)) {}
  void receive(protocol::Frame /*frame*/) override { transport_.send(answer_(), ""); }
  void hang_up() override { transport_.close(); }

 private:
  Transport& transport_;
  std::function<std::string()> answer_;
};

// The client's ends of a connection, on which `answer` answers every request. The loop stops when it closes.
class PipedClient {
 public:
  PipedClient(EventLoop& loop, const std::function<std::string()>& answer) {
    std::array<int, 2> in{};
    std::array<int, 2> out{};
    REQUIRE(::pipe(in.data()) == 0);
    REQUIRE(::pipe(out.data()) == 0);
    requests_ = platform::Descriptor(in[1]);
    unheard_ = platform::Descriptor(::dup(in[0]));
    answers_ = platform::Descriptor(out[0]);
    const auto accept = [&](Transport& transport) { return std::make_shared<Answerer>(transport, answer); };
    loop.connect(in[0], out[1], accept, [&loop] { loop.stop(); });
  }

  void ask(std::size_t times) const {
    const std::string request = protocol::frame("{}");
    for (; times > 0; --times) REQUIRE(::write(requests_.number(), request.data(), request.size()) > 0);
  }

  bool has_unheard_requests() const {
    pollfd watched{.fd = unheard_.number(), .events = POLLIN, .revents = 0};
    return ::poll(&watched, 1, 0) == 1;
  }

  // Returns how many bytes came, which is fewer than `wanted` if the connection closed.
  std::size_t read(std::size_t wanted) const {
    std::array<char, 65536> buffer{};
    std::size_t total = 0;
    while (total < wanted) {
      const ssize_t count = ::read(answers_.number(), buffer.data(), buffer.size());
      if (count <= 0) break;
      total += count;
    }
    return total;
  }

  void leave() { requests_ = platform::Descriptor(); }

 private:
  platform::Descriptor requests_;
  platform::Descriptor unheard_;
  platform::Descriptor answers_;
};

platform::Descriptor join_listener(const platform::Listener& listener) {
  platform::Descriptor client(::socket(AF_INET, SOCK_STREAM, 0));
  sockaddr_in address{};
  address.sin_family = AF_INET;
  address.sin_port = htons(std::get<platform::LoopbackPort>(listener.address()).port);
  address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
  REQUIRE(::connect(client.number(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0);
  return client;
}

bool was_closed(const platform::Descriptor& client) {
  char byte = 0;
  return ::recv(client.number(), &byte, 1, MSG_DONTWAIT) == 0;
}

}  // namespace

TEST_CASE("a client that stops reading is not listened to until it reads") {
  constexpr std::size_t kRequests = 100;
  const std::string megabyte(std::size_t{1} << 20, 'x');
  const std::size_t all_answers = kRequests * protocol::frame(megabyte).size();
  std::size_t heard = 0;
  std::size_t bytes_read = 0;
  EventLoop loop;
  std::function<void()> once_stalled;
  PipedClient client(loop, [&] {
    if (++heard == 1) loop.post({}, once_stalled);
    return std::string(megabyte);
  });
  std::thread reader;
  once_stalled = [&] {
    client.ask(1);
    loop.after(std::chrono::milliseconds(50), {}, [&] {
      CHECK(heard == 32);
      CHECK(client.has_unheard_requests());
      reader = std::thread([&] {
        bytes_read = client.read(all_answers);
        client.leave();
      });
    });
  };
  client.ask(kRequests - 1);
  loop.after(kLoopPatience, {}, [&] { loop.stop(); });
  loop.run();
  REQUIRE(heard == kRequests);
  reader.join();
  CHECK(bytes_read == all_answers);
}

TEST_CASE("a failure while receiving closes the connection, and does not escape the loop") {
  EventLoop loop;
  const PipedClient client(loop, []() -> std::string { throw std::bad_alloc(); });
  client.ask(1);
  bool gave_up = false;
  loop.after(kLoopPatience, {}, [&] {
    gave_up = true;
    loop.stop();
  });
  CHECK_NOTHROW(loop.run());
  REQUIRE_FALSE(gave_up);
  CHECK(client.read(1) == 0);
}

TEST_CASE("a connection that begins no message gives up its place") {
  constexpr std::chrono::milliseconds kOpening{200};
  const platform::Listener listener(platform::LoopbackPort{});
  const platform::Descriptor speaker = join_listener(listener);
  const platform::Descriptor silent = join_listener(listener);
  const std::string header = "Content-Length: 2\r\n";
  REQUIRE(::write(speaker.number(), header.data(), header.size()) > 0);
  EventLoop loop;
  const auto accept = [](Transport& transport) { return std::make_shared<Answerer>(transport, [] { return ""; }); };
  loop.listen(listener, accept, {.opening_patience = kOpening});
  loop.after(2 * kOpening, {}, [&] { loop.stop(); });
  loop.run();
  CHECK(was_closed(silent));
  CHECK_FALSE(was_closed(speaker));
}

}  // namespace modulo::server
