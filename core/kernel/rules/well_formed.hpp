// What the kernel demands of claims and statements before it reasons about them. These throw Refusal.
#pragma once

#include <string>

#include "term/statement.hpp"

namespace modulo::kernel {

inline std::string ticked(const std::string& name) {
  return "`" + name + "`";
}

// No variable, sort variable or hole.
void require_ground(const Term& term, const char* role);
// Both sides have one sort, which the relation covers.
void require_fit(const Claim& claim);
// Every claim fits, no number is bound twice, and every variable is one that is bound around it.
void require_well_formed(const Statement& statement);

}  // namespace modulo::kernel
