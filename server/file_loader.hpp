// Finds what `import "PATH"` names: an editor's buffer if there is one, or else a regular `.eq` file.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "check/scope/loader.hpp"
#include "platform/files.hpp"

namespace modulo::server {

inline constexpr std::string_view kScriptExtension = ".eq";

struct Buffer {
  std::string uri;
  std::shared_ptr<const std::string> text;
};
// By file name, which is the canonical path, or the URI of a buffer that has no path.
using Buffers = std::map<std::string, Buffer>;

// Null if the file is not open.
std::shared_ptr<const std::string> buffer_text(const Buffers& buffers, const std::string& file);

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
  explicit FileLoader(const Buffers* buffers = nullptr) : buffers_(buffers) {}

  check::LoadedFile load(const std::string& importer, const std::string& path) override;
  const Loads& loads() const { return loads_; }

 private:
  const Buffers* buffers_;
  Loads loads_;
  std::map<std::string, check::LoadedFile> from_disk_;  // so that all importers see one version of a file
};

}  // namespace modulo::server
