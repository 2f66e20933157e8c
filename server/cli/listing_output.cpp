#include "server/cli/listing_output.hpp"

#include <algorithm>

#include "server/cli/reporter.hpp"

namespace modulo::server {

bool is_plain_text(std::string_view text) {
  // Blocks of a fixed size, and no branches, let the compiler test many bytes at once.
  constexpr std::size_t kBlock = 16;
  const auto is_special = [](unsigned char byte) {
    const auto bit = [](bool value) { return static_cast<unsigned char>(value); };
    return static_cast<unsigned char>(bit(byte < ' ') | bit(byte > '~') | bit(byte == '"') | bit(byte == '\\'));
  };
  for (; text.size() >= kBlock; text.remove_prefix(kBlock)) {
    unsigned char found = 0;
    for (std::size_t i = 0; i < kBlock; ++i) found |= is_special(text[i]);
    if (found != 0) return false;
  }
  return std::ranges::none_of(text, is_special);
}

OutputBuffer::OutputBuffer()
    : bytes_(std::make_unique_for_overwrite<char[]>(kOutputChunkBytes)),  // NOLINT(*-avoid-c-arrays)
      next_(bytes_.get()),
      end_(next_ + kOutputChunkBytes) {}

OutputBuffer& OutputBuffer::overflow(std::string_view piece) {
  flush();
  if (piece.size() < kOutputChunkBytes) {
    next_ = std::ranges::copy(piece, next_).out;
  } else {
    write_output(piece);
  }
  return *this;
}

void OutputBuffer::flush() {
  write_output({bytes_.get(), next_});
  next_ = bytes_.get();
}

EscapedTexts::EscapedTexts(const check::Listing& listing, std::string (*escape)(std::string_view)) {
  texts_.reserve(listing.texts.size());
  for (const std::string& text : listing.texts) {
    texts_.emplace_back(is_plain_text(text) ? text : changed_.emplace_back(escape(text)));
  }
}

}  // namespace modulo::server
