// How the checker gets at imported files, since nothing in core/ reads a disk.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace modulo::check {

struct LoadedFile {
  // The one name of this file, however an import spells it; it is also what the file's own check must be given.
  // Set it even if the file cannot be read, so that its importers are known to depend on it.
  std::string file;
  std::shared_ptr<const std::string> bytes;  // null if it cannot be read
  std::string problem;                       // and then why, as in "there is no such file"
};

// Called on whichever thread runs Checker::read, for each import line that it meets.
class Loader {
 public:
  Loader() = default;
  Loader(const Loader&) = delete;
  Loader& operator=(const Loader&) = delete;
  virtual ~Loader() = default;

  // `path` is as written between the quotes, in the file named `importer`.
  virtual LoadedFile load(const std::string& importer, const std::string& path) = 0;
};

// Built-in scripts have the file names `modulo:/library/NAME.eq`.
std::string library_file(std::string_view name);
// The NAME of such a file name.
std::optional<std::string_view> library_name(std::string_view file);
// For messages: without its folder.
std::string short_file_name(std::string_view file);

}  // namespace modulo::check
