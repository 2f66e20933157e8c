// Any bytes as an ARI rewrite system.
#include <string>
#include <string_view>

#include "formats/import.hpp"
#include "imported.hpp"
#include "target.hpp"

namespace modulo::fuzz {

void try_input(std::string_view input) {
  try_import([&] { return formats::import_ari({"fuzz.ari", std::string(input)}); });
}

}  // namespace modulo::fuzz
