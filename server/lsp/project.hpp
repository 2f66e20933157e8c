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
  Folders folders;
  std::shared_ptr<const Buffers> buffers;
  std::shared_ptr<const check::Checker> checker;
  protocol::PositionEncoding encoding = protocol::PositionEncoding::kUtf16;
};

// A project's files as they are seen from the document at the URI `viewer`, which may be empty.
class ProjectFiles {
 public:
  // Throws Cancelled.
  ProjectFiles(const Project& project, const std::string& viewer, const std::stop_token& stop);

  // Each file once, in order of name.
  const std::vector<check::SnapshotPtr>& all() const { return files_; }
  const BufferView& buffers() const { return buffers_; }

  std::string uri_of(const check::Snapshot& file) { return uris_.of(file.file()); }
  Positions positions(const check::Snapshot& file) const;
  // Nothing if it is not open.
  std::optional<std::int64_t> version_of(const check::Snapshot& file) const;

 private:
  bool sees(const OpenDocument& document) const { return buffers_.find(document.file)->uri == document.uri; }

  const Project& project_;
  BufferView buffers_;
  ClientUris uris_;
  std::vector<check::SnapshotPtr> files_;
};

}  // namespace modulo::server
