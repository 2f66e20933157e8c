// Reading files and folders. Failures are `FileError`s, whose message is the cause, ready for a person.
#pragma once

#include <cstddef>
#include <cstdint>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace modulo::platform {

class FileError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// These stop after `max_bytes + 1` bytes, so the caller can tell a file that is too long without holding all of it.
std::string read_standard_input(std::size_t max_bytes);
// For a path that the user named, which may be a pipe.
std::string read_file(const std::string& path, std::size_t max_bytes);
// For a path that a script named: a pipe or a device is refused without waiting for it.
std::string read_regular_file(const std::string& path, std::size_t max_bytes);

// Changes when the file at a path is written, replaced, made or removed.
struct FileStamp {
  std::uint64_t identity = 0;
  std::int64_t size = -1;
  std::int64_t changed_nanoseconds = 0;
  bool operator==(const FileStamp&) const = default;
};
FileStamp stamp_of(const std::string& path);

bool is_folder(const std::string& path);
// What to do about a folder inside another that cannot be listed.
enum class Unreadable : std::uint8_t { kFail, kSkip };
// The regular files under `folder`, sorted. Hidden entries and links to folders are left out.
std::vector<std::string> files_under(const std::string& folder, std::string_view extension,
                                     Unreadable unreadable = Unreadable::kFail);
bool is_absolute(const std::string& path);
// `path`, which if it is relative starts from the folder that holds `file`.
std::string path_beside(const std::string& file, const std::string& path);
// One spelling for each file: absolute, with links resolved as far as the path exists.
std::string canonical_path(const std::string& path);

}  // namespace modulo::platform
