#pragma once

#include "protocol/lifecycle.hpp"
#include "server/lsp/endpoint.hpp"

namespace modulo::server {

// The editor at the other end: how to talk to it, and what it understands.
struct Client {
  Endpoint endpoint;
  protocol::ClientCapabilities capabilities;
};

}  // namespace modulo::server
