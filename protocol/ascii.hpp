// The parts of headers and URIs that are ASCII and ignore case.
#pragma once

#include <algorithm>
#include <string_view>

namespace modulo::protocol {

inline bool same_letter(char any_case, char lower_case) {
  return (any_case >= 'A' && any_case <= 'Z' ? any_case - 'A' + 'a' : any_case) == lower_case;
}

inline bool same_word(std::string_view any_case, std::string_view lower_case) {
  return std::equal(any_case.begin(), any_case.end(), lower_case.begin(), lower_case.end(), same_letter);
}

inline std::size_t find_word(std::string_view any_case, std::string_view lower_case) {
  const auto* found = std::search(any_case.begin(), any_case.end(), lower_case.begin(), lower_case.end(), same_letter);
  return found == any_case.end() ? std::string_view::npos : static_cast<std::size_t>(found - any_case.begin());
}

inline bool is_letter_or_digit(char c) {
  return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
}

}  // namespace modulo::protocol
