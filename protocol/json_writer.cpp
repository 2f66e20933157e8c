#include "protocol/json_writer.hpp"

#include <utf8proc.h>

namespace modulo::protocol {
namespace {

bool needs_no_escape(unsigned char byte) {
  return byte >= 0x20 && byte < 0x7F && byte != '"' && byte != '\\';
}

// Appends the character that `text` starts with, and returns its length. All control characters are escaped, not only
// those that JSON demands, since the output may land on a terminal.
std::size_t append_json_character(std::string& out, std::string_view text) {
  utf8proc_int32_t code = 0;
  const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                       static_cast<utf8proc_ssize_t>(text.size()), &code);
  if (length < 1) {
    out += "\\ufffd";
    return 1;
  }
  if (code == '"' || code == '\\') {
    out.append({'\\', text.front()});
  } else if (code == '\n') {
    out += "\\n";
  } else if (code < 0xA0) {
    constexpr std::string_view kDigits = "0123456789abcdef";
    out.append({'\\', 'u', '0', '0', kDigits[code / 16], kDigits[code % 16]});
  } else {
    out += text.substr(0, length);
  }
  return length;
}

}  // namespace

JsonWriter& JsonWriter::key(std::string_view name) {
  string(name);
  buffer_ += ':';
  needs_comma_ = false;
  return *this;
}

void JsonWriter::string(std::string_view text) {
  begin_value();
  buffer_ += '"';
  while (!text.empty()) {
    std::size_t plain = 0;
    while (plain < text.size() && needs_no_escape(text[plain])) ++plain;
    buffer_ += text.substr(0, plain);
    text.remove_prefix(plain);
    if (!text.empty()) text.remove_prefix(append_json_character(buffer_, text));
  }
  buffer_ += '"';
}

void JsonWriter::integer(std::int64_t number) {
  raw(std::to_string(number));
}

void JsonWriter::raw(std::string_view json) {
  begin_value();
  buffer_ += json;
}

void JsonWriter::begin_value() {
  if (std::exchange(needs_comma_, true)) buffer_ += ',';
}

void JsonWriter::open(char bracket) {
  begin_value();
  buffer_ += bracket;
  needs_comma_ = false;
}

void JsonWriter::close(char bracket) {
  buffer_ += bracket;
  needs_comma_ = true;
}

}  // namespace modulo::protocol
