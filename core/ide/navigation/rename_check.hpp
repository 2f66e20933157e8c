// Compares a file with itself after a rename.
#pragma once

#include <optional>
#include <stop_token>
#include <string>

#include "ide/navigation/navigation.hpp"

namespace modulo::ide {

struct Renaming {
  Origin::Kind kind = Origin::Kind::symbol;
  std::string from;
  std::string to;
};

// In words, the first clash, captured name or broken item. Nothing if all is as before. Throws Cancelled.
std::optional<std::string> harm_of(const Renaming& renaming, const check::Snapshot& before,
                                   const check::Snapshot& after, const std::stop_token& stop);

}  // namespace modulo::ide
