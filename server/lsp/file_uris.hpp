// Between the checker's file names and the client's URIs. The built-in library is shown as read-only copies in the
// user's cache folder, since `file:` is the one scheme that every editor opens. Imports never read those copies.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "server/file_loader.hpp"

namespace modulo::server {

// The URIs of a client's workspace folders.
using Folders = std::shared_ptr<const std::vector<std::string>>;

std::string file_of_uri(const std::string& uri);

// Names files as the client does, for one answer. The checker follows symbolic links and the client does not: if the
// workspace is /link, which leads to /real, then the file /real/a.eq is file:///link/a.eq.
class ClientUris {
 public:
  ClientUris(BufferView buffers, Folders folders) : buffers_(std::move(buffers)), folders_(std::move(folders)) {}

  // Notes that a path leads to a file, which may lie outside the workspace although the path does not.
  void add_path(const std::string& path, const std::string& file);
  void add_paths(const Loads& loads);

  // That of its buffer, or else one inside the workspace, or else one near the viewer's. A library script is copied
  // first. If that fails, it keeps its `modulo:` name.
  std::string of(const std::string& file);

 private:
  // A folder, as the client spells it and with links followed. Both end in `/`.
  struct Root {
    std::string spelt;
    std::string real;
    bool is_in_workspace = false;
  };

  const std::vector<Root>& roots();
  std::optional<std::string> respelt(const std::string& path, bool in_workspace);
  std::string client_path(const std::string& file);

  BufferView buffers_;
  Folders folders_;
  std::multimap<std::string, std::string> paths_;  // by file
  std::optional<std::vector<Root>> roots_;
};

}  // namespace modulo::server
