#include "platform/replace_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

namespace modulo::platform {
namespace {

constexpr mode_t kPermissionBits = 07777;
constexpr mode_t kNewFilePermissions = 0666;

void require_success(bool succeeded) {
  if (!succeeded) throw FileError(std::generic_category().message(errno));
}

bool write_fully(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t count = ::write(descriptor, bytes.data(), bytes.size());
    if (count < 0 && errno != EINTR) return false;
    if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
  }
  return true;
}

void write_to_stream(const std::string& path, std::string_view bytes) {
  const int descriptor = ::open(path.c_str(), O_WRONLY | O_NOCTTY | O_CLOEXEC);  // NOLINT(*-vararg)
  require_success(descriptor >= 0);
  const bool written = write_fully(descriptor, bytes);
  require_success(::close(descriptor) == 0 && written);
}

// In the target's folder, as a rename is atomic only within one file system. It is removed unless it was moved.
class DraftFile {
 public:
  explicit DraftFile(const std::string& target)
      : path_(path_beside(target, ".modulo-XXXXXX")), descriptor_(::mkstemp(path_.data())) {
    require_success(descriptor_ >= 0);
  }
  DraftFile(const DraftFile&) = delete;
  DraftFile& operator=(const DraftFile&) = delete;
  ~DraftFile() {
    ::close(descriptor_);
    if (!path_.empty()) ::unlink(path_.c_str());
  }

  void take_owner_of(const struct stat& model) const {
    // Only a privileged user can give a file away, but a member of its group can keep that.
    if (::fchown(descriptor_, model.st_uid, model.st_gid) != 0) {
      require_success(::fchown(descriptor_, static_cast<uid_t>(-1), model.st_gid) == 0 || errno == EPERM);
    }
  }

  void fill(std::string_view bytes, mode_t permissions) const {
    require_success(write_fully(descriptor_, bytes));
    require_success(::fchmod(descriptor_, permissions) == 0);
    require_success(::fsync(descriptor_) == 0);
  }

  void move_to(const std::string& target) {
    require_success(std::rename(path_.c_str(), target.c_str()) == 0);
    path_.clear();
  }

 private:
  std::string path_;
  int descriptor_;
};

}  // namespace

void replace_file(const std::string& path, std::string_view bytes, const FileStamp& stamp) {
  struct stat status{};
  require_success(::stat(path.c_str(), &status) == 0);
  if (!S_ISREG(status.st_mode)) throw FileError("Not a regular file");
  require_success(::access(path.c_str(), W_OK) == 0);
  const std::string target = canonical_path(path);
  DraftFile draft(target);
  draft.take_owner_of(status);
  draft.fill(bytes, status.st_mode & kPermissionBits);
  if (stamp_of(target) != stamp) throw FileError("It was changed by another program in the meantime");
  draft.move_to(target);
}

void write_file(const std::string& path, std::string_view bytes) {
  struct stat status{};
  if (::stat(path.c_str(), &status) != 0) {
    require_success(errno == ENOENT && !path.empty());
    const mode_t mask = ::umask(0);  // POSIX has no way to only read it
    ::umask(mask);
    DraftFile draft(path);
    draft.fill(bytes, kNewFilePermissions & ~mask);
    draft.move_to(path);
  } else if (S_ISREG(status.st_mode)) {
    replace_file(path, bytes, stamp_of(path));
  } else {
    write_to_stream(path, bytes);
  }
}

bool is_same_regular_file(const std::string& first, const std::string& second) {
  struct stat one{};
  struct stat other{};
  return ::stat(first.c_str(), &one) == 0 && ::stat(second.c_str(), &other) == 0 && S_ISREG(one.st_mode) &&
         one.st_dev == other.st_dev && one.st_ino == other.st_ino;
}

}  // namespace modulo::platform
