// The scripts that are built into the program, for `import NAME`.
#pragma once

#include <span>
#include <string_view>

namespace modulo::library {

struct Script {
  std::string_view name;
  std::string_view text;
};

// In order of name.
std::span<const Script> scripts();
// Null if there is none.
const Script* find(std::string_view name);

}  // namespace modulo::library
