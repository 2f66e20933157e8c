#pragma once

#include <exception>

namespace modulo::engine {

// Thrown half way through a run that the general search must do instead.
struct Declined : std::exception {};

}  // namespace modulo::engine
