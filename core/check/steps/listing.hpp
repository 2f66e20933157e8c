// The solutions of `instances`, `show instances` or `show match`, as text. There may be hundreds of thousands, and they
// share most of their terms, so each text is kept once and solutions refer to it by number.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "tactics/goal.hpp"

namespace modulo::check {

struct Listing {
  using TextId = std::uint32_t;  // in `texts`
  static constexpr TextId kNoValue = UINT32_MAX;

  struct Instance {
    std::size_t at = 0;  // the numbers that pin it
    std::size_t subst = 0;
    std::optional<tactics::Side> side;  // for a step: the side of which the context and the result speak
    TextId context = 0;
    TextId result = 0;
  };

  std::size_t count = 0;
  bool complete = true;
  std::vector<std::string> texts;
  std::vector<std::string> variables;  // in the order of their binders
  std::vector<TextId> values;          // a row of `variables` for each solution
  std::vector<Instance> instances;     // one for each solution; none for `show match`

  // Null if the solution leaves this variable open.
  [[nodiscard]] const std::string* value(std::size_t solution, std::size_t variable) const {
    const TextId text = values[(solution * variables.size()) + variable];
    return text == kNoValue ? nullptr : &texts[text];
  }
};

}  // namespace modulo::check
