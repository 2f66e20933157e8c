// The words of the language, each with a line of help.
#pragma once

#include <span>
#include <string_view>

namespace modulo::ide {

struct WordHelp {
  std::string_view word;
  std::string_view usage;
  std::string_view meaning;
};

// Those that start an item, and all the others. Both are in the order in which to offer them.
std::span<const WordHelp> item_word_help();
std::span<const WordHelp> inner_word_help();

}  // namespace modulo::ide
