#include "server/runtime/event_loop.hpp"

#include <algorithm>
#include <array>
#include <boost/asio/io_context.hpp>
#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <cstdint>
#include <deque>
#include <exception>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

#include "platform/async.hpp"
#include "platform/listener.hpp"
#include "server/runtime/log.hpp"
#include "server/runtime/opening.hpp"
#include "server/runtime/refusal.hpp"

namespace modulo::server {
namespace {

namespace asio = boost::asio;
using IoError = boost::system::error_code;

constexpr std::size_t kReadBufferBytes = std::size_t{64} << 10;
// With this much unwritten, the client is not listened to until it reads again.
constexpr std::size_t kMaxBacklogBytes = std::size_t{32} << 20;
constexpr std::chrono::milliseconds kLastWriteGrace{1000};
constexpr std::chrono::milliseconds kAcceptRetry{100};
constexpr auto kNever = asio::steady_timer::time_point::max();

enum class Peer : std::uint8_t { kParent, kStranger };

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
  Connection(asio::io_context& context, platform::Descriptor input, platform::Descriptor output, Peer peer,
             std::function<void()> on_closed)
      : input_(platform::adopt(context, std::move(input))),
        output_(platform::adopt(context, std::move(output))),
        lifetime_(context),
        peer_(peer),
        on_closed_(std::move(on_closed)),
        admitted_(peer == Peer::kParent) {}

  void start(std::shared_ptr<Receiver> receiver, std::chrono::milliseconds opening_patience = {}) {
    log(LogLevel::kInfo, "a client has connected");
    receiver_ = std::move(receiver);
    end_at(admitted_ ? kNever : asio::steady_timer::clock_type::now() + opening_patience);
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

  bool is_backed_up() const override { return backlog_ > kMaxBacklogBytes; }
  bool shares_process_ids() const override { return peer_ == Peer::kParent; }

 private:
  struct Outgoing {
    std::string bytes;
    std::string topic;
  };

  bool listening() const { return !closing_ && !hung_up_ && !paused_ && !is_backed_up(); }

  void drop(const std::string& reason) {
    log(LogLevel::kWarning, "dropped a connection: " + reason);
    close();
  }

  // A failure here, such as a message too large for the memory left, ends this connection and no other.
  void deliver(std::string_view arrived = {}) {
    try {
      if (!arrived.empty()) take_in(arrived);
      while (listening() && !reading_) {
        if (auto frame = frames_.next()) {
          receiver_->receive(std::move(*frame));
        } else {
          read();
        }
      }
    } catch (const std::exception& error) {
      drop(error.what());
    }
  }

  void take_in(std::string_view bytes) {
    if (admitted_) return frames_.feed(bytes);
    const Opening opening = judge_opening(first_bytes_.append(bytes));
    if (opening == Opening::kForeign) return drop("it did not start with an LSP header");
    admitted_ = opening == Opening::kLspHeader;
    if (!admitted_ || closing_) return;
    end_at(kNever);
    frames_.feed(std::exchange(first_bytes_, {}));
  }

  void deliver_later() {
    asio::post(input_.get_executor(), [self = shared_from_this()] { self->deliver(); });
  }

  void read() {
    reading_ = true;
    input_.async_read_some(asio::buffer(incoming_), [self = shared_from_this()](IoError error, std::size_t count) {
      self->reading_ = false;
      if (error) return self->hang_up();
      self->deliver({self->incoming_.data(), count});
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
    closing_ = true;
    receiver_.reset();
    IoError ignored;
    input_.close(ignored);
    output_.close(ignored);
    on_closed_();
  }

  platform::AsyncStream input_;
  platform::AsyncStream output_;
  asio::steady_timer lifetime_;
  Peer peer_;
  std::function<void()> on_closed_;

  bool admitted_;
  std::string first_bytes_;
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

// Gives each client of a listener a connection of its own.
class Acceptor {
 public:
  Acceptor(asio::io_context& context, const platform::Listener& listener, EventLoop::Accept accept, Admission admission)
      : context_(context),
        listener_(listener),
        arrivals_(platform::adopt(context, listener.socket().duplicate())),
        retry_(context),
        accept_(std::move(accept)),
        admission_(admission) {}

  void accept_all() {
    try {
      while (accept_one()) failing_ = false;
      arrivals_.async_wait(platform::AsyncStream::wait_read, [this](IoError /*error*/) { accept_all(); });
    } catch (const std::exception& error) {
      // Most likely the process is out of descriptors. Clients wait in the socket's queue until there is room.
      if (!std::exchange(failing_, true))
        log(LogLevel::kWarning, std::string("cannot accept a client: ") + error.what());
      retry_.expires_after(kAcceptRetry);
      retry_.async_wait([this](IoError /*error*/) { accept_all(); });
    }
  }

 private:
  bool accept_one() {
    if (refused_ >= admission_.max_clients) throw std::runtime_error("too many are being turned away");
    // A connection needs two descriptors. Holding the second beforehand saves accepting a client only to drop it.
    platform::Descriptor output = listener_.socket().duplicate();
    platform::Descriptor input = listener_.accept();
    if (!input) return false;
    output = platform::Descriptor();
    output = input.duplicate();
    const bool has_room = served_ < admission_.max_clients;
    std::size_t& count = has_room ? served_ : refused_;
    const auto connection =
        std::make_shared<Connection>(context_, std::move(input), std::move(output), Peer::kStranger, [&count] {
          --count;
          log(LogLevel::kInfo, "a client has left");
        });
    connection->start(has_room ? accept_(*connection) : refuse(*connection), admission_.opening_patience);
    ++count;
    return true;
  }

  std::shared_ptr<Receiver> refuse(Transport& transport) const {
    const std::string reason = "this daemon has " + std::to_string(served_) + " clients, which is its limit";
    log(LogLevel::kWarning, "refused a client: " + reason);
    return std::make_shared<Refusal>(transport, reason + ": close one, or start another daemon");
  }

  asio::io_context& context_;
  const platform::Listener& listener_;
  platform::AsyncStream arrivals_;
  asio::steady_timer retry_;
  EventLoop::Accept accept_;
  Admission admission_;
  std::size_t served_ = 0;
  std::size_t refused_ = 0;
  bool failing_ = false;
};

}  // namespace

struct EventLoop::State {
  asio::io_context context{1};
  asio::signal_set signals{context};
  std::optional<Acceptor> acceptor;
};

EventLoop::EventLoop() : state_(std::make_unique<State>()) {
  platform::add_stop_signals(state_->signals);
}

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
  const auto connection = std::make_shared<Connection>(
      state_->context, platform::Descriptor(input), platform::Descriptor(output), Peer::kParent, std::move(on_closed));
  connection->start(accept(*connection));
}

void EventLoop::listen(const platform::Listener& listener, Accept accept, Admission admission) {
  state_->acceptor.emplace(state_->context, listener, std::move(accept), admission).accept_all();
}

}  // namespace modulo::server
