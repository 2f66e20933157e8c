#include "protocol/framing.hpp"

#include <doctest/doctest.h>

#include <string>

namespace modulo::protocol {
namespace {

// The frames of `stream`, each followed by `|`, with `!` for a broken one.
std::string frames_in_pieces(std::string_view stream, std::size_t piece) {
  FrameReader reader(100);
  std::string seen;
  for (std::size_t at = 0; at < stream.size(); at += piece) {
    reader.feed(stream.substr(at, piece));
    while (const auto next = reader.next()) {
      const auto* body = std::get_if<std::string>(&*next);
      seen += (body != nullptr ? *body : "!") + "|";
    }
  }
  return seen;
}

std::string frames_of(std::string_view stream) {
  std::string whole = frames_in_pieces(stream, stream.size());
  for (const std::size_t piece : {1, 2, 7, 64}) CHECK(frames_in_pieces(stream, piece) == whole);
  return whole;
}

TEST_CASE("bodies are cut by their length in bytes") {
  CHECK(frames_of(frame("{}") + frame("\"𝕀\"") + frame("")) == "{}|\"𝕀\"||");
  CHECK(frames_of("Content-Length: 5\r\n\r\n{}").empty());
}

TEST_CASE("headers come in any case and order") {
  CHECK(frames_of("Content-Type: application/vscode-jsonrpc; charset=UTF-8\r\ncontent-length:2\r\n\r\n{}") == "{}|");
  CHECK(frames_of("Content-Length: 2\r\nContent-Type: a/b; charset=utf8\r\nX-Other: 1\r\n\r\n{}") == "{}|");
  CHECK(frames_of("Content-Length: 2\n\n{}\n" + frame("[]")) == "{}|[]|");
}

TEST_CASE("a broken frame is reported once, and the next message is found") {
  const std::string long_line(2 * kMaxHeaderBytes, 'x');
  for (const std::string& broken : std::initializer_list<std::string>{
           "garbage\r\n", "Content-Length: -1\r\n\r\n{}", "Content-Length: x\r\n\r\n", "Content-Length:\r\n\r\n",
           "Content-Type: a/b\r\n\r\n{}", "{}", long_line, "Content-Length: 99999999999999999999999\r\n\r\n",
           "Content-Length: 2\r\nContent-Length: 3\r\n\r\n{}",
           "Content-Length: 2\r\nContent-Type: a/b; charset=latin1\r\n\r\n{}",
           "GET / HTTP/1.1\r\nHost: localhost\r\n\r\n",
           frame("\"" + std::string(200, ' ') + "Content-Length: 1\\r\\n\"")}) {
    CAPTURE(broken.substr(0, 60));
    CHECK(frames_of(broken + frame("[]")) == "!|[]|");
  }
}

TEST_CASE("a body longer than announced costs only its own message") {
  CHECK(frames_of("Content-Length: 2\r\n\r\n[1,2]" + frame("[]")) == "[1|!|[]|");
}

}  // namespace
}  // namespace modulo::protocol
