// Renaming. The edited files are checked before any edit is handed out, so a rename never changes what a script means.
#pragma once

#include <optional>
#include <span>
#include <stdexcept>
#include <stop_token>
#include <string_view>
#include <vector>

#include "check/scope/loader.hpp"
#include "ide/actions/actions.hpp"
#include "ide/navigation/navigation.hpp"

namespace modulo::ide {

// Its message is the reason, for a person.
class RenameRefused : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct FileEdits {
  const check::Snapshot* file = nullptr;
  std::vector<Edit> edits;
};

// Nothing if there is no name. Throws RenameRefused if there is one that cannot be changed.
std::optional<NameAt> prepare_rename(const check::Snapshot& snapshot, Offset offset, const std::stop_token& stop = {});

// `files` are all that may use the name, each once and with what they import; `loader` is what they were read with.
// Throws RenameRefused or Cancelled.
std::vector<FileEdits> rename(const NameAt& name, std::string_view new_name, std::span<const check::SnapshotPtr> files,
                              check::Loader* loader, const std::stop_token& stop = {});

}  // namespace modulo::ide
