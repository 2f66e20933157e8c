// Problems in other formats, as formatted scripts. Nothing here touches a file.
#pragma once

#include <cstddef>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <utility>

namespace modulo::formats {

inline constexpr std::size_t kMaxNesting = 20'000;
inline constexpr std::size_t kMaxIncludeDepth = 64;
inline constexpr std::size_t kMaxIncludes = 10'000;

struct Location {
  std::string file;
  std::size_t line = 1;
};

// The input is malformed, is too large, or says something that a script cannot.
class Refusal : public std::runtime_error {
 public:
  Refusal(Location location, const std::string& reason) : std::runtime_error(reason), location_(std::move(location)) {}
  [[nodiscard]] const Location& location() const { return location_; }

 private:
  Location location_;
};

struct Input {
  std::string file;  // for messages, and to recognise a cycle of includes
  std::string bytes;
};

// Finds the file that is included as `name` at a location, or throws a Refusal.
using Includer = std::function<Input(const Location& from, const std::string& name)>;

// These throw Refusal. Without an includer, every `include` is refused.
std::string import_tptp(const Input& input, const Includer& includer = {});
std::string import_ari(const Input& input);

// Whether the text starts as ARI does and TPTP cannot.
bool looks_like_ari(std::string_view bytes);

}  // namespace modulo::formats
