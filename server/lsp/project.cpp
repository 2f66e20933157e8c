#include "server/lsp/project.hpp"

#include <algorithm>
#include <map>
#include <utility>

#include "protocol/uri.hpp"
#include "server/lsp/file_uris.hpp"
#include "server/runtime/log.hpp"

namespace modulo::server {
namespace {

std::vector<std::string> scripts_in_folder(const std::string& uri) {
  const std::optional<std::string> folder = protocol::path_of_uri(uri);
  try {
    if (folder) return platform::files_under(*folder, kScriptExtension, platform::Unreadable::kSkip);
  } catch (const platform::FileError& error) {
    log(LogLevel::kWarning, "cannot search " + uri + ": " + error.what());
  }
  return {};
}

}  // namespace

ProjectFiles::ProjectFiles(const Project& project, const std::string& viewer, const std::stop_token& stop)
    : project_(project), buffers_{project.buffers, viewer}, uris_(buffers_, project.folders) {
  std::map<std::string, check::SnapshotPtr> files;
  const auto add_imports = [&](const check::Snapshot& file) {
    for (const check::SnapshotPtr& imported : file.imports()) files.try_emplace(imported->file(), imported);
  };
  FileLoader loader(buffers_);
  for (const auto& revision : project.open) {
    const OpenDocument& document = revision->document();
    if (!sees(document)) continue;
    const auto& [own, loads] = revision->read(stop);
    // It may import another buffer of some file than the viewer does.
    const bool agrees = std::ranges::all_of(
        loads, [&](const auto& entry) { return entry.second.buffer == buffers_.text(entry.second.file); });
    const check::SnapshotPtr file =
        agrees ? own : project.checker->read({document.file, *document.text, &loader, nullptr, stop});
    files.insert_or_assign(document.file, file);
    add_imports(*file);
    uris_.add_paths(loads);
  }

  for (const std::string& folder : *project.folders) {
    for (const std::string& path : scripts_in_folder(folder)) {
      if (stop.stop_requested()) throw Cancelled();
      const std::string name = file_of_uri(protocol::uri_of_path(path));
      uris_.add_path(path, name);
      if (files.contains(name)) continue;
      const check::LoadedFile loaded = loader.load(path, path);
      if (!loaded.bytes) continue;
      const check::SnapshotPtr file = project.checker->read({loaded.file, *loaded.bytes, &loader, nullptr, stop});
      files.try_emplace(loaded.file, file);
      add_imports(*file);
    }
  }
  uris_.add_paths(loader.loads());
  for (auto& [name, file] : files) files_.push_back(std::move(file));
}

Positions ProjectFiles::positions(const check::Snapshot& file) const {
  const auto buffer = buffers_.text(file.file());
  return {file.source()->lines(), project_.encoding, buffer ? std::string_view(*buffer) : std::string_view()};
}

std::optional<std::int64_t> ProjectFiles::version_of(const check::Snapshot& file) const {
  for (const auto& revision : project_.open) {
    if (revision->document().file == file.file() && sees(revision->document())) return revision->document().version;
  }
  return std::nullopt;
}

}  // namespace modulo::server
