#include "server/runtime/event_loop.hpp"

#include <algorithm>
#include <array>
#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <csignal>
#include <deque>
#include <utility>

#include "server/runtime/log.hpp"

namespace modulo::server {
namespace {

namespace asio = boost::asio;
using IoError = boost::system::error_code;

constexpr std::size_t kReadBufferBytes = std::size_t{64} << 10;
// With this much unwritten, the client is not listened to until it reads again.
constexpr std::size_t kMaxBacklogBytes = std::size_t{32} << 20;
constexpr std::chrono::milliseconds kLastWriteGrace{1000};

void run_if(const std::stop_token& wanted, const std::function<void()>& task) {
  try {
    if (!wanted.stop_requested()) task();
  } catch (const std::exception& error) {
    log(LogLevel::kError, error.what());
  }
}

// Keeps itself and its receiver alive until it is closed.
class Connection final : public Transport, public std::enable_shared_from_this<Connection> {
 public:
  Connection(asio::io_context& context, int input, int output, std::function<void()> on_closed)
      : input_(context, input), output_(context, output), lifetime_(context), on_closed_(std::move(on_closed)) {}

  void start(std::shared_ptr<Receiver> receiver) {
    receiver_ = std::move(receiver);
    end_at(asio::steady_timer::time_point::max());
    deliver();
  }

  void send(std::string body, std::string topic) override {
    if (closing_ || cannot_write_) return;
    if (!topic.empty()) withdraw(topic);
    queue_.push_back({protocol::frame(body), std::move(topic)});
    backlog_ += queue_.back().bytes.size();
    if (writing_.empty()) write_next();
  }

  void pause(bool paused) override {
    if (std::exchange(paused_, paused) && !paused) deliver_later();
  }

  void close() override {
    if (std::exchange(closing_, true)) return;
    end_at(asio::steady_timer::clock_type::now() + (writing_.empty() ? std::chrono::milliseconds{} : kLastWriteGrace));
  }

 private:
  struct Outgoing {
    std::string bytes;
    std::string topic;
  };

  bool listening() const { return !closing_ && !hung_up_ && !paused_ && backlog_ <= kMaxBacklogBytes; }

  void deliver() {
    while (listening() && !reading_) {
      if (auto frame = frames_.next()) {
        receiver_->receive(std::move(*frame));
      } else {
        read();
      }
    }
  }

  void deliver_later() {
    asio::post(input_.get_executor(), [self = shared_from_this()] { self->deliver(); });
  }

  void read() {
    reading_ = true;
    input_.async_read_some(asio::buffer(incoming_), [self = shared_from_this()](IoError error, std::size_t count) {
      self->reading_ = false;
      if (error) return self->hang_up();
      self->frames_.feed({self->incoming_.data(), count});
      self->deliver();
    });
  }

  void hang_up() {
    if (!closing_ && !std::exchange(hung_up_, true)) receiver_->hang_up();
  }

  void withdraw(const std::string& topic) {
    const auto stale =
        std::find_if(queue_.begin(), queue_.end(), [&](const Outgoing& old) { return old.topic == topic; });
    if (stale == queue_.end()) return;
    backlog_ -= stale->bytes.size();
    queue_.erase(stale);
  }

  void write_next() {
    if (queue_.empty()) {
      if (closing_) end_at(asio::steady_timer::clock_type::now());
      return;
    }
    writing_ = std::move(queue_.front().bytes);
    queue_.pop_front();
    write_from(0);
  }

  void write_from(std::size_t start) {
    output_.async_write_some(asio::buffer(writing_) + start,
                             [self = shared_from_this(), start](IoError error, std::size_t count) {
                               self->wrote_up_to(start + count, error);
                             });
  }

  void wrote_up_to(std::size_t end, IoError error) {
    if (!error && end < writing_.size()) return write_from(end);
    backlog_ -= std::exchange(writing_, {}).size();
    if (error) {
      cannot_write_ = true;
      queue_.clear();
      hang_up();
    }
    write_next();
    deliver();
  }

  void end_at(asio::steady_timer::time_point when) {
    lifetime_.expires_at(when);
    lifetime_.async_wait([self = shared_from_this()](IoError moved) {
      if (!moved) self->end();
    });
  }

  void end() {
    if (!receiver_) return;
    receiver_.reset();
    IoError ignored;
    input_.close(ignored);
    output_.close(ignored);
    on_closed_();
  }

  asio::posix::stream_descriptor input_;
  asio::posix::stream_descriptor output_;
  asio::steady_timer lifetime_;
  std::function<void()> on_closed_;

  std::array<char, kReadBufferBytes> incoming_{};
  protocol::FrameReader frames_;
  bool reading_ = false;
  bool paused_ = false;
  bool hung_up_ = false;

  std::deque<Outgoing> queue_;
  std::string writing_;
  std::size_t backlog_ = 0;
  bool cannot_write_ = false;
  bool closing_ = false;

  std::shared_ptr<Receiver> receiver_;
};

}  // namespace

struct EventLoop::State {
  asio::io_context context{1};
  asio::signal_set signals{context, SIGINT, SIGTERM};
};

EventLoop::EventLoop() : state_(std::make_unique<State>()) {}
EventLoop::~EventLoop() = default;

void EventLoop::run() {
  state_->signals.async_wait([this](IoError /*error*/, int /*signal*/) { stop(); });
  state_->context.run();
}

void EventLoop::stop() {
  state_->context.stop();
}

void EventLoop::post(std::stop_token wanted, std::function<void()> task) {
  asio::post(state_->context, [wanted = std::move(wanted), task = std::move(task)] { run_if(wanted, task); });
}

void EventLoop::after(std::chrono::milliseconds delay, std::stop_token wanted, std::function<void()> task) {
  auto timer = std::make_shared<asio::steady_timer>(state_->context, delay);
  timer->async_wait(
      [timer, wanted = std::move(wanted), task = std::move(task)](IoError /*error*/) { run_if(wanted, task); });
}

void EventLoop::connect(int input, int output, const Accept& accept, std::function<void()> on_closed) {
  const auto connection = std::make_shared<Connection>(state_->context, input, output, std::move(on_closed));
  log(LogLevel::kInfo, "a client has connected");
  connection->start(accept(*connection));
}

}  // namespace modulo::server
