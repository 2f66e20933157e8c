#include "protocol/framing.hpp"

#include <algorithm>
#include <charconv>
#include <utility>

#include "protocol/ascii.hpp"

namespace modulo::protocol {
namespace {

constexpr std::string_view kLengthHeader = "content-length:";
constexpr std::size_t kLongestLengthLine = 64;
constexpr std::size_t kRetainedBufferBytes = std::size_t{1} << 20;
constexpr std::size_t kNowhere = std::string_view::npos;

std::string_view trimmed(std::string_view text, std::string_view padding = " \t\r") {
  text.remove_prefix(std::min(text.find_first_not_of(padding), text.size()));
  return text.substr(0, text.find_last_not_of(padding) + 1);
}

bool is_number(std::string_view text) {
  return !text.empty() && text.find_first_not_of("0123456789") == kNowhere;
}

bool is_header_name(std::string_view name) {
  return !name.empty() &&
         std::all_of(name.begin(), name.end(), [](char c) { return is_letter_or_digit(c) || c == '-' || c == '_'; });
}

bool names_other_charset(std::string_view content_type) {
  constexpr std::string_view kParameter = "charset=";
  const std::size_t at = find_word(content_type, kParameter);
  if (at == kNowhere) return false;
  std::string_view charset = content_type.substr(at + kParameter.size());
  charset = trimmed(charset.substr(0, charset.find(';')), " \"");
  return !same_word(charset, "utf-8") && !same_word(charset, "utf8");
}

}  // namespace

void FrameReader::feed(std::string_view bytes) {
  buffer_.erase(0, std::exchange(start_, 0));
  if (buffer_.empty() && buffer_.capacity() > kRetainedBufferBytes) buffer_.shrink_to_fit();
  buffer_.append(bytes);
}

std::optional<Frame> FrameReader::next() {
  if (state_ == State::kLost) seek_length_header();
  if (auto reason = read_headers()) {
    state_ = State::kLost;
    header_bytes_ = 0;
    length_.reset();
    return BrokenFrame{std::move(*reason)};
  }
  if (state_ != State::kBody || !length_ || unread().size() < *length_) return std::nullopt;
  std::string body(unread().substr(0, *length_));
  start_ += body.size();
  state_ = State::kHeaders;
  header_bytes_ = 0;
  length_.reset();
  return body;
}

std::optional<std::string> FrameReader::read_headers() {
  while (state_ == State::kHeaders) {
    const std::string_view allowed = unread().substr(0, kMaxHeaderBytes - header_bytes_);
    const std::size_t end = allowed.find('\n');
    if (end == kNowhere) {
      if (allowed.size() == unread().size()) return std::nullopt;
      return "the headers are longer than " + std::to_string(kMaxHeaderBytes) + " bytes";
    }
    const std::string_view line = trimmed(allowed.substr(0, end));
    if (line.empty() && header_bytes_ == 0) {  // a line break after a body does no harm
      start_ += end + 1;
      continue;
    }
    if (auto reason = read_header(line)) {
      // The rest of a body that was longer than announced may share this line with the next message's header.
      ++start_;
      return reason;
    }
    start_ += end + 1;
    header_bytes_ += end + 1;
  }
  return std::nullopt;
}

std::optional<std::string> FrameReader::read_header(std::string_view line) {
  if (line.empty()) {
    if (!length_) return "the Content-Length header is missing";
    state_ = State::kBody;
    return std::nullopt;
  }
  const std::size_t colon = line.find(':');
  const std::string_view name = line.substr(0, colon);
  if (colon == kNowhere || !is_header_name(name)) return "expected a header, such as Content-Length";
  const std::string_view value = trimmed(line.substr(colon + 1));
  if (same_word(name, "content-type") && names_other_charset(value)) return "the only charset supported is utf-8";
  if (!same_word(name, "content-length")) return std::nullopt;

  if (!is_number(value)) return "Content-Length is not a number";
  std::size_t length = 0;
  if (std::from_chars(value.begin(), value.end(), length).ec != std::errc() || length > max_body_bytes_) {
    return "the message is longer than " + std::to_string(max_body_bytes_) + " bytes";
  }
  if (length_ && *length_ != length) return "there are two different Content-Length headers";
  length_ = length;
  return std::nullopt;
}

void FrameReader::seek_length_header() {
  for (std::size_t at = 0; (at = find_word(unread(), kLengthHeader)) != kNowhere; start_ += kLengthHeader.size()) {
    start_ += at;
    const std::string_view rest = unread().substr(kLengthHeader.size(), kLongestLengthLine);
    const std::size_t end = rest.find('\n');
    if (end == kNowhere && rest.size() < kLongestLengthLine) return;
    if (end != kNowhere && is_number(trimmed(rest.substr(0, end)))) {
      state_ = State::kHeaders;
      return;
    }
  }
  start_ = buffer_.size() - std::min(unread().size(), kLengthHeader.size());
}

std::string frame(std::string_view body) {
  return ("Content-Length: " + std::to_string(body.size()) + "\r\n\r\n").append(body);
}

}  // namespace modulo::protocol
