// For writing answers. There may be millions of solutions, made of far fewer texts, so each text is escaped once and
// then only copied.
#pragma once

#include <cstring>
#include <deque>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "check/steps/listing.hpp"

namespace modulo::server {

// Whether the text can go to a terminal, or into a JSON string, as it is.
bool is_plain_text(std::string_view text);

// Gathers small pieces for standard output.
class OutputBuffer {
 public:
  OutputBuffer();
  OutputBuffer(const OutputBuffer&) = delete;
  OutputBuffer& operator=(const OutputBuffer&) = delete;
  ~OutputBuffer() { flush(); }

  OutputBuffer& operator<<(std::string_view piece) {
    if (piece.size() > static_cast<std::size_t>(end_ - next_)) return overflow(piece);
    std::memcpy(next_, piece.data(), piece.size());
    next_ += piece.size();
    return *this;
  }

 private:
  OutputBuffer& overflow(std::string_view piece);
  void flush();

  std::unique_ptr<char[]> bytes_;  // NOLINT(*-avoid-c-arrays): left uninitialised
  char* next_;
  char* end_;
};

class EscapedTexts {
 public:
  EscapedTexts(const check::Listing& listing, std::string (*escape)(std::string_view));

  std::string_view operator[](check::Listing::TextId text) const { return texts_[text]; }

 private:
  std::vector<std::string_view> texts_;
  std::deque<std::string> changed_;
};

}  // namespace modulo::server
