// Explains why a fact about a theory's sort is of no use at the sort of one of its instances.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "check/scope/scope.hpp"

namespace modulo::check {

// A further line for a message, if the fact has no copy at one of these sorts though its theory has an instance there.
std::string why_not_copied(const Scope& scope, const Fact& fact, std::span<const Sort> sorts);

// Those of its subterms.
std::vector<Sort> sorts_in(const Claim& claim);

}  // namespace modulo::check
