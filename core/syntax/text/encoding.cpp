#include "syntax/text/encoding.hpp"

#include <algorithm>
#include <array>

#include "syntax/recovery/advice.hpp"
#include "syntax/text/characters.hpp"

namespace modulo::syntax {
namespace {

using namespace std::string_view_literals;
using Form = Encoding::Form;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";
constexpr std::string_view kReplacementText = "\xEF\xBF\xBD";

void add_fault(Decoded& decoded, const std::string& message) {
  const Offset begin = length_of(decoded.text);
  decoded.text += kReplacementText;
  if (!decoded.error) decoded.error.emplace(Span{begin, length_of(decoded.text)}, Code::encoding, message);
}

// Without a mark, UTF-16 shows in the zero bytes of its ASCII characters, which all fall on one side.
Encoding detect_encoding(std::string_view bytes) {
  if (bytes.starts_with(kUtf8Mark)) return {Form::utf8, true};
  if (bytes.starts_with("\xFF\xFE")) return {Form::utf16le, true};
  if (bytes.starts_with("\xFE\xFF")) return {Form::utf16be, true};
  const std::string_view sample = bytes.substr(0, 65536);
  std::array<std::size_t, 2> zeros{};
  for (std::size_t at = sample.find('\0'); at != std::string_view::npos; at = sample.find('\0', at + 1)) {
    ++zeros.at(at % 2);
  }
  const auto [fewer, more] = std::minmax(zeros[0], zeros[1]);
  if (more * 32 < sample.size() || more <= 2 * fewer) return {};
  return {zeros[1] > zeros[0] ? Form::utf16le : Form::utf16be, false};
}

constexpr const char* kZeroFault = "this is a zero byte, so the file is not text in UTF-8 or UTF-16; save it as UTF-8";

void decode_utf8(std::string_view bytes, Decoded& decoded) {
  decoded.text.reserve(bytes.size());
  std::size_t copied = 0;
  for (std::size_t offset = 0; offset < bytes.size();) {
    const auto byte = static_cast<unsigned char>(bytes[offset]);
    const std::size_t length = byte < 0x80 ? 1 : character_at(bytes, offset).length;
    if (byte == 0 || (byte >= 0x80 && length == 1)) {
      decoded.text += bytes.substr(copied, offset - copied);
      copied = offset + 1;
      if (decoded.error) {
        decoded.text += kReplacementText;
      } else if (byte == 0) {
        add_fault(decoded, kZeroFault);
      } else {
        add_fault(decoded, "the byte 0x" + hexadecimal(byte, 2) +
                               " is not UTF-8: the file may be in a legacy code page such as Windows-1252; save it "
                               "as UTF-8");
      }
    }
    offset += length;
  }
  decoded.text += bytes.substr(copied);
}

void decode_utf16(std::string_view bytes, Decoded& decoded) {
  const std::size_t high = decoded.encoding.form == Form::utf16le ? 1 : 0;
  const std::size_t count = bytes.size() / 2;
  const auto unit = [&](std::size_t index) -> char32_t {
    if (index >= count) return 0;
    return (static_cast<unsigned char>(bytes[(2 * index) + high]) * 256U) +
           static_cast<unsigned char>(bytes[(2 * index) + 1 - high]);
  };
  for (std::size_t index = 0; index < count; ++index) {
    const char32_t code = unit(index);
    if ((code & 0xFC00U) == 0xD800 && (unit(index + 1) & 0xFC00U) == 0xDC00) {
      append_utf8(decoded.text, 0x10000 + ((code - 0xD800) << 10U) + (unit(++index) - 0xDC00));
    } else if ((code & 0xF800U) == 0xD800) {
      add_fault(decoded, "this is half of a surrogate pair, so the file is not valid UTF-16");
    } else if (code == 0) {
      add_fault(decoded, kZeroFault);
    } else {
      append_utf8(decoded.text, code);
    }
  }
  if (bytes.size() % 2 != 0) add_fault(decoded, "the file is in UTF-16, but ends in the middle of a character");
}

}  // namespace

Decoded decode(std::string_view bytes) {
  Decoded decoded;
  if (bytes.size() > kMaxFileSize) {
    decoded.error.emplace(Span{}, Code::limit,
                          "the file is larger than the limit of " + std::to_string(kMaxFileSize >> 20U) + " MiB");
    return decoded;
  }
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    add_fault(decoded, "the file is in UTF-32; save it as UTF-8");
    return decoded;
  }
  decoded.encoding = detect_encoding(bytes);
  if (decoded.encoding.form == Form::utf8) {
    decode_utf8(bytes.substr(decoded.encoding.has_mark ? kUtf8Mark.size() : 0), decoded);
  } else {
    decode_utf16(bytes.substr(decoded.encoding.has_mark ? 2 : 0), decoded);
  }
  return decoded;
}

std::string encode(std::string_view text, Encoding encoding) {
  if (encoding.form == Form::utf8) return std::string(encoding.has_mark ? kUtf8Mark : "").append(text);
  std::string bytes;
  const auto put = [&](char32_t unit) {
    const auto low = static_cast<char>(unit & 0xFFU);
    const auto high = static_cast<char>(unit >> 8U);
    bytes += encoding.form == Form::utf16le ? low : high;
    bytes += encoding.form == Form::utf16le ? high : low;
  };
  if (encoding.has_mark) put(0xFEFF);
  for (std::size_t offset = 0; offset < text.size();) {
    const Character character = character_at(text, offset);
    offset += character.length;
    if (character.code < 0x10000) {
      put(character.code);
    } else {
      put(0xD800 + ((character.code - 0x10000) >> 10U));
      put(0xDC00 + (character.code & 0x3FFU));
    }
  }
  return bytes;
}

}  // namespace modulo::syntax
