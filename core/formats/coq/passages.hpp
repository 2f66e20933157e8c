// The text of a section, an item at a time, so that what nothing needs can be left out.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace modulo::coq {

struct Passage {
  enum class Role : std::uint8_t {
    required,
    optional,  // kept if a later passage that is kept mentions one of its names
    heading,   // kept if a passage under it is
  };

  Role role = Role::required;
  std::string text;
  std::vector<std::string> names;  // that it declares, and the tokens of its notations
  std::vector<std::string> theorems;
  std::vector<std::string> warnings;
};

// Those that are kept, as one.
Passage join_needed(const std::vector<Passage>& passages);

}  // namespace modulo::coq
