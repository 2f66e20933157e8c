#pragma once

#include <string_view>

namespace modulo::server {

inline constexpr std::string_view kVersion = MODULO_VERSION;

}  // namespace modulo::server
