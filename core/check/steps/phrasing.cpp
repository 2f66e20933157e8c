#include "check/steps/phrasing.hpp"

#include <algorithm>

namespace modulo::check {

std::string Phrasing::list(std::span<const Term> terms) const {
  constexpr std::size_t kMaxListed = 6;
  const std::size_t listed = std::min(terms.size(), kMaxListed);
  std::string result;
  for (std::size_t i = 0; i < listed; ++i) {
    if (i > 0) result += i + 1 == terms.size() ? " and " : ", ";
    result += quoted(terms[i]);
  }
  if (listed < terms.size()) result += " and " + std::to_string(terms.size() - listed) + " more";
  return result;
}

std::string counted(std::size_t count, std::string_view noun) {
  return std::to_string(count).append(" ").append(noun).append(count == 1 ? "" : "s");
}

std::string note(std::string_view text) {
  return std::string("\n  ").append(text);
}

std::string note(std::string_view label, std::string_view text) {
  return note(label).append(": ").append(text);
}

}  // namespace modulo::check
