#pragma once

#include <cstddef>
#include <set>
#include <string>
#include <string_view>

#include "term/limits.hpp"

namespace modulo::engine {

// The error, naming the rules of the latest rewrites.
inline LimitError still_firing(const LimitError& error, const std::set<std::string_view>& names) {
  constexpr std::size_t kMostNamed = 8;
  std::string text = std::string(error.what()) + "; still firing: ";
  std::size_t named = 0;
  for (const std::string_view name : names) {
    if (named == kMostNamed) return LimitError(text + " and others");
    text.append(named++ == 0 ? "`" : ", `").append(name).append("`");
  }
  return LimitError(text);
}

}  // namespace modulo::engine
