// Every script that a client works on, at one moment: its open documents, the `.eq` files in its workspace folders,
// and what they import. Made on the event loop, and then used by one worker.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "server/lsp/revision.hpp"

namespace modulo::server {

struct Project {
  std::vector<std::shared_ptr<const Revision>> open;
  std::vector<std::string> folders;  // as URIs
  std::shared_ptr<const Buffers> buffers;
  std::shared_ptr<const check::Checker> checker;
  protocol::PositionEncoding encoding = protocol::PositionEncoding::kUtf16;

  // Each file once, in order of name. Throws Cancelled.
  std::vector<check::SnapshotPtr> read(const std::stop_token& stop) const;

  std::string uri_of(const check::Snapshot& file) const;
  Positions positions(const check::Snapshot& file) const;
  // Nothing if it is not open.
  std::optional<std::int64_t> version_of(const check::Snapshot& file) const;
};

}  // namespace modulo::server
