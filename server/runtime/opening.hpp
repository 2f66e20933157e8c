// Tells an LSP client from anything else that can reach a socket. A web page can post to a local port, and the frame
// reader, which skips what it cannot read, would find any message that the page put in the request's body.
#pragma once

#include <cstdint>
#include <string_view>

namespace modulo::server {

enum class Opening : std::uint8_t { kTooShortToTell, kLspHeader, kForeign };

Opening judge_opening(std::string_view first_bytes);

}  // namespace modulo::server
