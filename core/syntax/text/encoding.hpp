// From a file's bytes to UTF-8 text, and back.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "syntax/diagnostic.hpp"

namespace modulo::syntax {

inline constexpr std::size_t kMaxFileSize = std::size_t{64} << 20U;

struct Encoding {
  enum class Form : std::uint8_t { utf8, utf16le, utf16be };

  Form form = Form::utf8;
  bool has_mark = false;  // a byte-order mark

  bool operator==(const Encoding&) const = default;
};

struct Decoded {
  std::string text;  // valid UTF-8 without the mark; U+FFFD stands for whatever could not be read
  Encoding encoding;
  std::optional<Diagnostic> error;  // `encoding` at the first fault, or `limit` (with no text) past kMaxFileSize
};

Decoded decode(std::string_view bytes);
// The inverse of a `decode` that gave no error.
std::string encode(std::string_view text, Encoding encoding);

}  // namespace modulo::syntax
