// What each script of the library gave in format 1. All else that it gives is weak, so these names never change.
#pragma once

#include <string_view>

namespace modulo::library {

struct Names {
  std::string_view words;  // with a space between them

  [[nodiscard]] bool contains(std::string_view name) const;
};

struct Released {
  std::string_view script;
  Names parts;  // the scripts that now hold some of these names
  Names imports;
  Names sorts;
  Names symbols;
  Names relations;
  Names facts;  // and rule lists

  [[nodiscard]] bool includes(std::string_view other) const { return parts.contains(other) || imports.contains(other); }
};

// For a part, that of the whole. It has no names if the script came later.
const Released& released(std::string_view script);

}  // namespace modulo::library
