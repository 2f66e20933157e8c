#include "library/library.hpp"

#include <array>

namespace modulo::library {

std::span<const Script> scripts() {
  static constexpr std::array kScripts{
#include "scripts.inc"
  };
  return kScripts;
}

const Script* find(std::string_view name) {
  for (const Script& script : scripts()) {
    if (script.name == name) return &script;
  }
  return nullptr;
}

}  // namespace modulo::library
