// A fact that says what it said before stays the same object, so that its users need no new check.
#pragma once

#include "check/items/declared.hpp"

namespace modulo::check {

// Replaces the facts and rule lists of a new declaration by their equals in the previous version of its file.
void keep_identities(Declared& declared, const Snapshot& previous);

}  // namespace modulo::check
