// What completion says of a declared name, and whether it fits.
#pragma once

#include <string>

#include "check/scope/scope.hpp"
#include "ide/completion/completion.hpp"

namespace modulo::ide {

// Any sort may if none is expected.
bool may_have_sort(Sort sort, Sort expected);

// These two take anything but a fact.
Completion::Kind kind_of(const check::Entity& entity);
std::string detail_of(const check::Entity& entity);

}  // namespace modulo::ide
