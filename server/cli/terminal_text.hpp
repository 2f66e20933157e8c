// Showing users' text on a terminal: it must stay text, and marks under it must line up.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace modulo::server {

// `text` with a visible stand-in, such as `<U+001B>`, for all that a terminal would act on or hide.
std::string harmless_line(std::string_view text);
// The same for several lines, with `indent` before each but the first.
std::string harmless_lines(std::string_view text, std::string_view indent);

struct Excerpt {
  std::string source;  // harmless, with tabs expanded, and cut to a window if it is long
  std::size_t mark_column = 0;
  std::size_t mark_width = 1;
};

// One line, with the bytes from `begin` to `end` marked.
Excerpt excerpt(std::string_view line, std::size_t begin, std::size_t end);

}  // namespace modulo::server
