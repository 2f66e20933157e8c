// What both importers promise.
#pragma once

#include <functional>
#include <string>

namespace modulo::fuzz {

// The importer must either refuse with a reason and a line, or give a formatted script with no fault but open goals.
void try_import(const std::function<std::string()>& importer);

}  // namespace modulo::fuzz
