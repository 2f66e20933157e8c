// A session whose handlers fail or stall to order, which no script can make the real ones do.
#include "server/lsp/session.hpp"

#include <doctest/doctest.h>

#include <atomic>
#include <chrono>
#include <cstddef>
#include <functional>
#include <map>
#include <new>
#include <stdexcept>
#include <string>
#include <thread>
#include <utility>
#include <variant>

#include "term/limits.hpp"

namespace modulo::server {
namespace {

using protocol::ErrorCode;

class RecordedSession final : public Transport {
 public:
  RecordedSession() { ask("initialize"); }

  void send(std::string body, std::string /*topic*/) override {
    const protocol::Message message = protocol::parse_message(std::move(body));
    if (const auto* response = std::get_if<protocol::Response>(&message)) {
      CHECK(answers.emplace(response->id.json, *response).second);
    }
  }
  void pause(bool is_paused) override { paused = is_paused; }
  bool is_backed_up() const override { return backed_up; }
  void close() override {}

  void on_worker(const std::string& method, const std::function<std::string(const std::stop_token&)>& answer) {
    router.queries[method] = [answer](const protocol::JsonView& /*params*/) { return Query{{}, {}, answer}; };
  }

  std::string ask(const std::string& method) {
    std::string id = std::to_string(++last_id_);
    session.receive(protocol::request_message({id}, method, "{}"));
    return id;
  }

  void cancel(const std::string& id) {
    session.receive(protocol::notification_message("$/cancelRequest", R"({"id":)" + id + "}"));
  }

  ErrorCode error_of(const std::string& id) const {
    return static_cast<ErrorCode>(answers.at(id).error["code"].integer());
  }

  // Runs the loop, which can be done once, until `step` returns true.
  void run(const std::function<bool()>& step) {
    bool is_done = false;
    std::function<void()> poll = [&] {
      is_done = step();
      is_done ? runtime.loop.stop() : runtime.loop.after(std::chrono::milliseconds(1), {}, poll);
    };
    runtime.loop.post({}, poll);
    runtime.loop.after(std::chrono::seconds(60), {}, [this] { runtime.loop.stop(); });
    runtime.loop.run();
    REQUIRE(is_done);
  }

  std::map<std::string, protocol::Response> answers;
  bool paused = false;
  bool backed_up = false;
  Router router;
  Runtime runtime;
  Session session{runtime, router, *this, [] {}};

 private:
  int last_id_ = 0;
};

std::string stall_until_stopped(const std::stop_token& stop) {
  while (!stop.stop_requested()) std::this_thread::sleep_for(std::chrono::milliseconds(1));
  throw Cancelled();
}

}  // namespace

TEST_CASE("a failure inside one request fails that request alone") {
  RecordedSession client;
  client.on_worker("fine", [](const std::stop_token& /*stop*/) { return "42"; });
  client.on_worker("bug", [](const std::stop_token& /*stop*/) -> std::string { throw std::logic_error("a bug"); });
  client.on_worker("memory", [](const std::stop_token& /*stop*/) -> std::string { throw std::bad_alloc(); });
  client.router.requests["loop"] = [](Session&, const protocol::Request&) { throw std::logic_error("a bug"); };
  client.router.notifications.emplace("note", [](Session&, const protocol::JsonView&) { throw std::bad_alloc(); });

  constexpr std::size_t kRounds = 30;  // more than there are workers, so that a failure must give its place back
  std::map<std::string, ErrorCode> failures;
  for (std::size_t round = 0; round < kRounds; ++round) {
    failures[client.ask("bug")] = ErrorCode::kInternalError;
    failures[client.ask("memory")] = ErrorCode::kRequestFailed;
    failures[client.ask("loop")] = ErrorCode::kInternalError;
    client.session.receive(protocol::notification_message("note", "{}"));
    client.ask("fine");
  }
  client.run([&] { return client.answers.size() == 1 + (4 * kRounds); });
  for (const auto& [id, answer] : client.answers) {
    if (failures.contains(id)) {
      CHECK(client.error_of(id) == failures.at(id));
    } else if (id != "1") {
      CHECK(answer.result.dump() == "42");
    }
  }
}

TEST_CASE("no answer is made while the client is not reading") {
  std::atomic<int> made = 0;
  RecordedSession client;
  client.on_worker("work", [&](const std::stop_token& /*stop*/) { return std::to_string(++made); });
  client.backed_up = true;
  for (int count = 0; count < 100; ++count) client.ask("work");
  client.runtime.loop.after(std::chrono::milliseconds(100), {}, [&] {
    CHECK(made == 0);
    client.backed_up = false;
  });
  client.run([&] { return client.answers.size() == 101; });
  CHECK_FALSE(client.backed_up);
}

TEST_CASE("a flood of endless requests is held back, and then refused, so that the client can still cancel") {
  std::atomic<int> started = 0;
  RecordedSession client;
  client.on_worker("endless", [&](const std::stop_token& stop) {
    ++started;
    return stall_until_stopped(stop);
  });
  std::string last;
  for (int count = 0; count < 1000; ++count) last = client.ask("endless");
  CHECK(client.paused);
  client.run([&] { return !client.paused && started >= 10; });
  CHECK(started == 10);
  CHECK(client.error_of(client.ask("endless")) == ErrorCode::kRequestFailed);
  client.cancel(last);
  CHECK(client.error_of(last) == ErrorCode::kRequestCancelled);
  CHECK_FALSE(client.answers.contains(client.ask("endless")));
}

}  // namespace modulo::server
