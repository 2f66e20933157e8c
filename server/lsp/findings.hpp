// What a check has found, as the messages that tell the client.
#pragma once

#include <optional>
#include <stop_token>
#include <string>

#include "protocol/lifecycle.hpp"
#include "server/lsp/revision.hpp"

namespace modulo::server {

struct Findings {
  std::string diagnostics;            // textDocument/publishDiagnostics
  std::optional<std::string> status;  // modulo/status, for a client that asks for it
  bool has_diagnostics = false;
};

// From the jobs that have finished so far. Throws Cancelled if it is stopped.
Findings findings_of(const Revision& revision, const protocol::ClientCapabilities& capabilities,
                     const std::stop_token& stop);
// For a revision that could not be checked at all.
Findings findings_of_failure(const OpenDocument& document, const std::string& cause);
// For a document that was closed.
Findings no_findings(const std::string& uri);

}  // namespace modulo::server
