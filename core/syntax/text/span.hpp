#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>

namespace modulo::syntax {

// A byte offset in UTF-8 text. `decode` refuses files too long for it.
using Offset = std::uint32_t;

// From `begin` up to, but without, `end`. Where a tree has no such token, its span is empty.
struct Span {
  Offset begin = 0;
  Offset end = 0;

  [[nodiscard]] Offset size() const { return end - begin; }
  [[nodiscard]] bool empty() const { return begin == end; }
  [[nodiscard]] bool contains(Offset offset) const { return begin <= offset && offset < end; }
  [[nodiscard]] bool contains(Span inner) const { return begin <= inner.begin && inner.end <= end; }
  // A cursor just after a word still touches it.
  [[nodiscard]] bool touches(Offset offset) const { return begin <= offset && offset <= end; }
  [[nodiscard]] Span shifted(Offset by) const { return {begin + by, end + by}; }
  [[nodiscard]] std::string_view of(std::string_view text) const { return text.substr(begin, size()); }

  bool operator==(const Span&) const = default;
};

inline Offset length_of(std::string_view text) {
  return static_cast<Offset>(text.size());
}

}  // namespace modulo::syntax
