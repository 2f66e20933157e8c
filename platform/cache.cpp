#include "platform/cache.hpp"

#include <unistd.h>

#include <atomic>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <system_error>

#include "platform/files.hpp"

namespace modulo::platform {

std::string cache_folder() {
  const auto path_in = [](const char* variable) {
    const char* value = std::getenv(variable);  // NOLINT(concurrency-mt-unsafe): nothing sets the environment
    return value != nullptr && is_absolute(value) ? std::string(value) : std::string();
  };
  if (const std::string cache = path_in("XDG_CACHE_HOME"); !cache.empty()) return canonical_path(cache);
  const std::string home = path_in("HOME");
  return home.empty() ? home : canonical_path(home + "/.cache");
}

void keep_read_only_copy(const std::string& path, std::string_view bytes) {
  namespace fs = std::filesystem;
  std::error_code error;
  if (fs::is_regular_file(path, error) && read_regular_file(path, bytes.size()) == bytes) return;

  static std::atomic<unsigned> drafts = 0;
  const std::string draft = path + "." + std::to_string(::getpid()) + "." + std::to_string(drafts++);
  fs::create_directories(fs::path(path).parent_path(), error);
  if (error) throw FileError(error.message());
  std::ofstream out(draft, std::ios::binary);
  out << bytes;
  out.close();
  if (!out) error = std::make_error_code(std::errc::io_error);
  if (!error) fs::permissions(draft, fs::perms::owner_read | fs::perms::group_read | fs::perms::others_read, error);
  if (!error) fs::rename(draft, path, error);
  if (!error) return;
  const std::string cause = error.message();
  fs::remove(draft, error);
  throw FileError(cause);
}

}  // namespace modulo::platform
