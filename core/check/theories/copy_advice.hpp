// For messages about a fact that has copies: which of them was meant, or why there is none.
#pragma once

#include <span>
#include <string>
#include <vector>

#include "check/scope/scope.hpp"

namespace modulo::check {

// A further line for a message, if the fact has no copy at one of these sorts though its theory has an instance there.
std::string why_not_copied(const Scope& scope, const Fact& fact, std::span<const Sort> sorts);

// Of a fact and its copies, the first that is about a sort in the claim. Failing that, the fact itself.
const Fact& copy_for(const Scope& scope, const Fact& fact, const Claim& claim);

// Those of its subterms.
std::vector<Sort> sorts_in(const Claim& claim);

}  // namespace modulo::check
