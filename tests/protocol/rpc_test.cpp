#include "protocol/rpc.hpp"

#include <doctest/doctest.h>

#include "protocol/documents.hpp"
#include "protocol/uri.hpp"

namespace modulo::protocol {
namespace {

ErrorCode fault_of(std::string body) {
  return std::get<Malformed>(parse_message(std::move(body))).error.code();
}

TEST_CASE("messages are told apart, and ids go back as they came") {
  CHECK(std::get<Request>(parse_message(R"({"jsonrpc":"2.0","id":7,"method":"m"})")).id.json == "7");
  CHECK(std::get<Request>(parse_message(R"({"jsonrpc":"2.0","id":"7","method":"m"})")).id.json == "\"7\"");
  CHECK(std::get<Notification>(parse_message(R"({"jsonrpc":"2.0","method":"m"})")).method == "m");
  CHECK(std::get<Response>(parse_message(R"({"jsonrpc":"2.0","id":1,"result":null})")).id.json == "1");
  CHECK(error_message({"7"}, Error(ErrorCode::kMethodNotFound, "no")) ==
        R"({"jsonrpc":"2.0","id":7,"error":{"code":-32601,"message":"no"}})");
}

TEST_CASE("what is not JSON is a parse error") {
  for (const char* body : {"", "{", "{} x", "\"\xFF\"", "1e999", "\"\\u12\""}) {
    CHECK(fault_of(body) == ErrorCode::kParseError);
  }
  CHECK(fault_of(std::string("{}\0x", 4)) == ErrorCode::kParseError);
  CHECK(fault_of(std::string(100'000, '[') + std::string(100'000, ']')) == ErrorCode::kParseError);
}

TEST_CASE("what is not JSON-RPC is an invalid request") {
  for (const char* body : {"[]", "3", "{}", R"({"id":1,"method":"m"})", R"({"jsonrpc":"2.0","id":1,"method":3})",
                           R"({"jsonrpc":"2.0","id":[],"method":"m"})", R"({"jsonrpc":"2.0","id":1.5,"method":"m"})"}) {
    CHECK(fault_of(body) == ErrorCode::kInvalidRequest);
  }
}

TEST_CASE("a lone surrogate keeps its place in a text") {
  CHECK(JsonView::parse(R"("a\ud835b\udd40\ud835\udd40\\ud835")").string() == "a\uFFFDb\uFFFD𝕀\\ud835");
}

TEST_CASE("a parameter of the wrong type is named") {
  const JsonView params = JsonView::parse(R"({"params":{"textDocument":{"uri":"u","version":1},
    "contentChanges":[{"text":""},{"text":"","range":{"start":{"line":-1}}}]}})")["params"];
  CHECK_THROWS_WITH_AS(params.as<DidChangeParams>(),
                       "params.contentChanges[1].range.start.line must be an integer that is not negative", Error);
  CHECK_THROWS_WITH_AS(params.as<DidOpenParams>(), "params.textDocument.text is missing: it must be a string", Error);
}

TEST_CASE("any bytes are written as a valid string") {
  std::string ascii;
  for (int code = 0; code < 128; ++code) ascii += static_cast<char>(code);
  CHECK(JsonView::parse(encode(ascii + "é𝕀")).string() == ascii + "é𝕀");
  CHECK(encode("\xE9 \x1B \xC2\x9B \xF0\x9D") == R"("\ufffd \u001b \u009b \ufffd\ufffd")");
  CHECK(encode(std::vector<std::vector<int>>{{}, {1, 2}, {3}}) == "[[],[1,2],[3]]");
}

TEST_CASE("URIs and paths") {
  CHECK(path_of_uri("file:///a%20b/%C3%a9%25.eq") == "/a b/é%.eq");
  CHECK(path_of_uri("FILE://localhost/é 100%.eq") == "/é 100%.eq");
  CHECK(path_of_uri("file:/a.eq") == "/a.eq");
  for (const char* uri : {"untitled:Untitled-1", "file://elsewhere/a.eq", "file:///a%00.eq", "file://", "file:", ""}) {
    CHECK_FALSE(path_of_uri(uri));
  }
  CHECK(uri_of_path("/a b/é#?.eq") == "file:///a%20b/%C3%A9%23%3F.eq");
}

}  // namespace
}  // namespace modulo::protocol
