// The base protocol: headers, a blank line, and a body of `Content-Length` bytes.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

namespace modulo::protocol {

inline constexpr std::size_t kMaxHeaderBytes = std::size_t{8} << 10;
inline constexpr std::size_t kMaxMessageBytes = std::size_t{128} << 20;

struct BrokenFrame {
  std::string reason;
};
using Frame = std::variant<std::string, BrokenFrame>;

// Cuts a byte stream into bodies. After a broken frame it drops bytes up to the next `Content-Length` line, which
// cannot lie inside a JSON string, since those hold no raw line break.
class FrameReader {
 public:
  explicit FrameReader(std::size_t max_body_bytes = kMaxMessageBytes) : max_body_bytes_(max_body_bytes) {}

  void feed(std::string_view bytes);
  // Nothing when more bytes are needed.
  std::optional<Frame> next();

 private:
  enum class State : std::uint8_t { kHeaders, kBody, kLost };

  std::string_view unread() const { return std::string_view(buffer_).substr(start_); }
  // These two give the reason why the frame is broken, if it is.
  std::optional<std::string> read_headers();
  std::optional<std::string> read_header(std::string_view line);
  void seek_length_header();

  std::size_t max_body_bytes_;
  std::string buffer_;
  std::size_t start_ = 0;
  State state_ = State::kHeaders;
  std::size_t header_bytes_ = 0;
  std::optional<std::size_t> length_;
};

std::string frame(std::string_view body);

}  // namespace modulo::protocol
