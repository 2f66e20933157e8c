// A document at one moment, with all that its meaning depends on. Workers share it; the first to need its snapshot
// reads it, so the event loop never parses, and a request sees the text as it was when the request came.
#pragma once

#include <condition_variable>
#include <cstdint>
#include <memory>
#include <mutex>
#include <stop_token>
#include <string>

#include "check/checker.hpp"
#include "server/lsp/file_uris.hpp"
#include "server/lsp/positions.hpp"

namespace modulo::server {

// The snapshot of a document that was read last, whose work the next one reuses.
class LatestSnapshot {
 public:
  check::SnapshotPtr get() const;
  void set(check::SnapshotPtr snapshot);

 private:
  mutable std::mutex mutex_;
  check::SnapshotPtr snapshot_;
};

struct OpenDocument {
  std::string uri;
  std::string file;
  std::int64_t version = 0;
  std::shared_ptr<const std::string> text;
  std::shared_ptr<LatestSnapshot> latest = std::make_shared<LatestSnapshot>();
};

class Revision {
 public:
  struct Reading {
    check::SnapshotPtr snapshot;
    Loads loads;
  };

  Revision(OpenDocument document, std::shared_ptr<const Buffers> buffers, Folders folders,
           std::shared_ptr<const check::Checker> checker, protocol::PositionEncoding encoding);

  const OpenDocument& document() const { return document_; }
  // Once it has been read, only its own and those that it imports, so that it keeps no other text alive.
  BufferView buffers() const;

  // Throws Cancelled if it is stopped.
  const Reading& read(const std::stop_token& stop) const;
  // Null until `read` has returned.
  const Reading* reading() const;

  // Of this document or of a file that it imports, as the client knows it.
  ClientUris uris() const;
  Positions positions(const check::Source& source) const;

 private:
  OpenDocument document_;
  Folders folders_;
  std::shared_ptr<const check::Checker> checker_;
  protocol::PositionEncoding encoding_;

  mutable std::mutex mutex_;
  mutable std::condition_variable_any reader_left_;
  mutable bool has_reader_ = false;
  mutable Reading reading_;
  mutable std::shared_ptr<const Buffers> buffers_;
};

}  // namespace modulo::server
