// What functional programmers write in terms, sorts and definitions, and what it is here.
#pragma once

#include <span>
#include <string_view>

#include "syntax/grammar/keywords.hpp"

namespace modulo::syntax {

inline constexpr std::string_view kSingleColon = "one colon gives a sort, and two put an element before a list";

// Whether what starts so is likelier a list than a sort.
constexpr bool may_start_list(char first) {
  return (first >= 'a' && first <= 'z') || first == '_' || first == '[';
}

// The tokens of a line with a syntax error, which is at the one numbered `fault`.
struct FaultyLine {
  std::span<const std::string_view> words;
  std::size_t fault = 0;
  ItemKind item = ItemKind::stray;
  bool follows_sort = false;  // the fault comes right after the name of a sort
};

// What to write in place of the construct that explains the error, or nothing.
std::string_view remark_on_program(const FaultyLine& line);

}  // namespace modulo::syntax
