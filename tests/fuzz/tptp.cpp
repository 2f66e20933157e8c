// Any bytes as a TPTP problem. What follows the first form feed is the file that every `include` finds.
#include <algorithm>
#include <cstddef>
#include <string>
#include <string_view>

#include "formats/import.hpp"
#include "imported.hpp"
#include "target.hpp"

namespace modulo::fuzz {

void try_input(std::string_view input) {
  const std::size_t cut = std::min(input.find('\f'), input.size());
  const auto includer = [&](const formats::Location&, const std::string& name) {
    return formats::Input{name, std::string(input.substr(cut))};
  };
  try_import([&] { return formats::import_tptp({"fuzz.p", std::string(input.substr(0, cut))}, includer); });
}

}  // namespace modulo::fuzz
