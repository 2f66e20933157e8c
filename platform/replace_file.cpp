#include "platform/replace_file.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <system_error>

namespace modulo::platform {
namespace {

constexpr mode_t kPermissionBits = 07777;

void require_success(bool succeeded) {
  if (!succeeded) throw FileError(std::generic_category().message(errno));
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

  void fill(std::string_view bytes, const struct stat& model) const {
    while (!bytes.empty()) {
      const ssize_t count = ::write(descriptor_, bytes.data(), bytes.size());
      require_success(count >= 0 || errno == EINTR);
      if (count > 0) bytes.remove_prefix(static_cast<std::size_t>(count));
    }
    // Only a privileged user can give a file away, but a member of its group can keep that.
    if (::fchown(descriptor_, model.st_uid, model.st_gid) != 0) {
      require_success(::fchown(descriptor_, static_cast<uid_t>(-1), model.st_gid) == 0 || errno == EPERM);
    }
    require_success(::fchmod(descriptor_, model.st_mode & kPermissionBits) == 0);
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
  draft.fill(bytes, status);
  if (stamp_of(target) != stamp) throw FileError("It was changed by another program in the meantime");
  draft.move_to(target);
}

}  // namespace modulo::platform
