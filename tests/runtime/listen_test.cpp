// What the daemon refuses, judged on text alone: nothing here opens a socket.
#include <doctest/doctest.h>

#include <initializer_list>
#include <stdexcept>
#include <string>
#include <string_view>

#include "platform/listen_address.hpp"
#include "server/runtime/opening.hpp"

namespace modulo::server {

using platform::address_text;
using platform::parse_listen_address;

TEST_CASE("a path names a Unix socket") {
  for (const std::string path : {"/run/m", "./9257", "a/b:1", "modulo.sock"}) {
    CHECK((parse_listen_address(path) == platform::ListenAddress(platform::SocketPath{path})));
  }
  CHECK(address_text(parse_listen_address("unix:m")) == "m");
  CHECK(address_text(parse_listen_address("unix:///run/m")) == "/run/m");
}

TEST_CASE("a loopback host and a port name a TCP socket") {
  for (const char* text : {"127.0.0.1:9257", "localhost:9257", "tcp:localhost:9257", "tcp://127.0.0.1:9257"}) {
    CHECK((parse_listen_address(text) == platform::ListenAddress(platform::LoopbackPort{false, 9257})));
  }
  CHECK(address_text(parse_listen_address("[::1]:65535")) == "[::1]:65535");
}

TEST_CASE("every other address is refused") {
  for (const std::string text : {"",
                                 "9257",
                                 ":9257",
                                 "*:9257",
                                 "0.0.0.0",
                                 "0.0.0.0:9257",
                                 "0:9257",
                                 "[::]:9257",
                                 "192.0.2.1:9257",
                                 "[::ffff:192.0.2.1]:9257",
                                 "host.invalid:9257",
                                 "localhost.invalid:9257",
                                 "127.0.0.1.invalid:9257",
                                 "tcp://0.0.0.0:9257",
                                 "http://localhost:9257",
                                 "localhost",
                                 "localhost:",
                                 "localhost:65536",
                                 "localhost:-1",
                                 "localhost:http",
                                 "localhost:1/",
                                 "@abstract",
                                 "unix:"}) {
    CAPTURE(text);
    CHECK_THROWS_AS(parse_listen_address(text), std::invalid_argument);
  }
  CHECK_THROWS_AS(parse_listen_address(std::string("unix:") + '\0' + "abstract"), std::invalid_argument);
  CHECK_THROWS_AS(parse_listen_address("/" + std::string(200, 'x')), std::invalid_argument);
}

TEST_CASE("a connection is judged as soon as its first bytes tell") {
  for (const std::string_view header : {"Content-Length:", "content-TYPE:"}) {
    for (std::size_t size = 0; size < header.size(); ++size) {
      CHECK(judge_opening(header.substr(0, size)) == Opening::kTooShortToTell);
    }
    CHECK(judge_opening(header) == Opening::kLspHeader);
    CHECK(judge_opening(std::string(header) + " 2\r\n\r\n{}") == Opening::kLspHeader);
  }
  for (const char* foreign : {"G", "POST /", "CONNECT", "Content-Length / HTTP/1.1", "\r\n", "{", "\x16\x03"}) {
    CHECK(judge_opening(foreign) == Opening::kForeign);
  }
}

}  // namespace modulo::server
