// Finds what `import "PATH"` names: an editor's buffer if there is one, or else a regular `.eq` file.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "check/scope/loader.hpp"
#include "platform/files.hpp"

namespace modulo::server {

inline constexpr std::string_view kScriptExtension = ".eq";

struct Buffer {
  std::string uri;
  std::shared_ptr<const std::string> text;
};
// By file name, which is the canonical path, or the URI of a buffer that has no path. Symbolic links let a file be
// open under several URIs, each with a text of its own.
using Buffers = std::multimap<std::string, Buffer>;

// The buffers as the document at the URI `viewer` sees them: of a file's several, the one whose URI is most like its
// own.
struct BufferView {
  std::shared_ptr<const Buffers> buffers;
  std::string viewer;

  // Both are null if the file is not open.
  const Buffer* find(const std::string& file) const;
  std::shared_ptr<const std::string> text(const std::string& file) const;
};

// The other scripts, and with a `/` at their end the folders, in a folder that is named as an import would. Sorted.
std::vector<std::string> importable_names(const std::string& importer, const std::string& folder);

// Where an import came from, which tells later whether it has changed.
struct Load {
  std::string file;
  std::shared_ptr<const std::string> buffer;  // null if the disk was asked
  platform::FileStamp stamp;
};
// By path, before links are followed.
using Loads = std::map<std::string, Load>;

// For one reading of one script, on one thread.
class FileLoader final : public check::Loader {
 public:
  explicit FileLoader(BufferView buffers = {}) : buffers_(std::move(buffers)) {}

  check::LoadedFile load(const std::string& importer, const std::string& path) override;
  const Loads& loads() const { return loads_; }

 private:
  BufferView buffers_;
  Loads loads_;
  std::map<std::string, check::LoadedFile> from_disk_;  // so that all importers see one version of a file
};

}  // namespace modulo::server
