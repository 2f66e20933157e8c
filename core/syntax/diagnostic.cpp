#include "syntax/diagnostic.hpp"

#include <array>

#include "syntax/text/characters.hpp"

namespace modulo::syntax {

std::string_view to_string(Severity severity) {
  constexpr std::array kNames{"error", "warning", "hint"};
  return kNames.at(static_cast<std::size_t>(severity));
}

std::string_view to_string(Code code) {
  constexpr std::array kNames{"syntax",   "unknown-name", "duplicate", "sort",      "law",
                              "import",   "encoding",     "no-match",  "not-equal", "unbound",
                              "step",     "open-goal",    "limit",     "coverage",  "termination",
                              "admitted", "blocked",      "peculiar",  "phantom",   "ambiguous"};
  static_assert(kNames.size() == static_cast<std::size_t>(Code::ambiguous) + 1);
  return kNames.at(static_cast<std::size_t>(code));
}

Severity severity_of(Code code) {
  switch (code) {
    case Code::admitted:
    case Code::blocked:
    case Code::peculiar:
    case Code::phantom:
      return Severity::warning;
    case Code::ambiguous:
      return Severity::hint;
    default:
      return Severity::error;
  }
}

std::string backquoted(std::string_view text) {
  constexpr std::size_t kLongest = 80;
  if (text.size() <= kLongest) return "`" + std::string(text) + "`";
  return "`" + std::string(text.substr(0, character_start(text, kLongest))) + "…`";
}

}  // namespace modulo::syntax
