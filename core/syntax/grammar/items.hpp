// Cuts a script into items by the first word of each line: cheap enough for every keystroke.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "syntax/grammar/keywords.hpp"
#include "syntax/text/span.hpp"

namespace modulo::syntax {

struct ItemText {
  ItemKind kind = ItemKind::stray;
  // From its first word to the end of its last line of code. Blank and comment lines after that belong to no item.
  Span span;
  Span comment;  // the comment lines right above it

  bool operator==(const ItemText&) const = default;
};

std::vector<ItemText> split_items(std::string_view text);

// The length of a theorem's text without its proof (`by …` or `proof …`). That much parses as a theorem of its own.
Offset statement_length(std::string_view theorem);

// The words of ItemText::comment, without the `#` marks, with lines joined by "\n".
std::string comment_text(std::string_view comment);

}  // namespace modulo::syntax
