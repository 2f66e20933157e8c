#include "platform/files.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include "platform/descriptor.hpp"

namespace modulo::platform {
namespace {

constexpr std::size_t kReadChunk = std::size_t{64} << 10;

[[noreturn]] void throw_last_error() {
  throw FileError(std::generic_category().message(errno));
}

Descriptor open_file(const std::string& path, int flags) {
  Descriptor file(::open(path.c_str(), flags | O_CLOEXEC | O_NOCTTY));
  if (!file) throw_last_error();
  return file;
}

// The first byte of a pipe opened with O_NONBLOCK, if it has come. A writer may be slow, but there must soon be one.
std::string await_writer(int pipe) {
  constexpr int kPatienceMilliseconds = 3000;
  pollfd watched{.fd = pipe, .events = POLLIN};
  if (::poll(&watched, 1, kPatienceMilliseconds) > 0) return {};
  char first = 0;
  const ssize_t count = ::read(pipe, &first, 1);
  if (count == 0) throw FileError("Nothing is writing to this pipe");
  return count > 0 ? std::string(1, first) : std::string();
}

std::string read_to_end(int descriptor, std::size_t max_bytes, std::string bytes = {}) {
  while (bytes.size() <= max_bytes) {
    const std::size_t filled = bytes.size();
    bytes.resize(std::min(filled + kReadChunk, max_bytes + 1));
    const ssize_t count = ::read(descriptor, &bytes[filled], bytes.size() - filled);
    if (count < 0 && errno != EINTR) throw_last_error();
    bytes.resize(filled + std::max<ssize_t>(count, 0));
    if (count == 0) break;
  }
  return bytes;
}

}  // namespace

std::string read_standard_input(std::size_t max_bytes) {
  return read_to_end(STDIN_FILENO, max_bytes);
}

std::string read_file(const std::string& path, std::size_t max_bytes) {
  const Descriptor file = open_file(path, O_RDONLY | O_NONBLOCK);
  struct stat status{};
  if (::fstat(file.number(), &status) != 0) throw_last_error();
  std::string start = S_ISFIFO(status.st_mode) ? await_writer(file.number()) : std::string();
  if (::fcntl(file.number(), F_SETFL, 0) != 0) throw_last_error();
  return read_to_end(file.number(), max_bytes, std::move(start));
}

std::string read_regular_file(const std::string& path, std::size_t max_bytes) {
  if (path.find('\0') != std::string::npos) throw FileError("A path cannot hold a NUL character");
  struct stat status{};
  // Asked before opening, since opening a device can have effects of its own.
  if (::stat(path.c_str(), &status) != 0) throw_last_error();
  if (!S_ISREG(status.st_mode)) throw FileError("Not a regular file");
  return read_to_end(open_file(path, O_RDONLY | O_NONBLOCK).number(), max_bytes);
}

FileStamp stamp_of(const std::string& path) {
  constexpr std::int64_t kNanosecondsPerSecond = 1'000'000'000;
  struct stat status{};
  if (::stat(path.c_str(), &status) != 0) return {};
  return {status.st_ino, status.st_size, (status.st_ctim.tv_sec * kNanosecondsPerSecond) + status.st_ctim.tv_nsec};
}

bool is_folder(const std::string& path) {
  std::error_code ignored;
  return std::filesystem::is_directory(path, ignored);
}

std::vector<std::string> files_under(const std::string& folder, std::string_view extension, Unreadable unreadable) {
  namespace fs = std::filesystem;
  std::vector<std::string> files;
  std::vector<fs::path> folders{folder};
  while (!folders.empty()) {
    const fs::path current = std::move(folders.back());
    folders.pop_back();
    try {
      for (const fs::directory_entry& entry : fs::directory_iterator(current)) {
        const std::string name = entry.path().filename();
        if (name.starts_with('.')) continue;
        if (!entry.is_symlink() && entry.is_directory()) {
          folders.push_back(entry.path());
        } else if (name.ends_with(extension) && (entry.is_regular_file() || !entry.exists())) {
          files.push_back(entry.path());  // a dangling link too: reading it reports the fault
        }
      }
    } catch (const fs::filesystem_error& error) {
      if (unreadable == Unreadable::kSkip && current != folder) continue;
      throw FileError(current == folder ? error.code().message() : current.string() + ": " + error.code().message());
    }
  }
  std::sort(files.begin(), files.end());
  return files;
}

bool is_absolute(const std::string& path) {
  return std::filesystem::path(path).is_absolute();
}

std::string path_beside(const std::string& file, const std::string& path) {
  return std::filesystem::path(file).parent_path() / path;
}

std::string canonical_path(const std::string& path) {
  std::error_code error;
  const std::filesystem::path absolute = std::filesystem::absolute(path, error);
  const std::filesystem::path canonical = std::filesystem::weakly_canonical(absolute, error);
  return error ? absolute.lexically_normal() : canonical;
}

}  // namespace modulo::platform
