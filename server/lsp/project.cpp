#include "server/lsp/project.hpp"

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

std::vector<check::SnapshotPtr> Project::read(const std::stop_token& stop) const {
  std::map<std::string, check::SnapshotPtr> files;
  for (const auto& revision : open) files.try_emplace(revision->document().file, revision->read(stop).snapshot);
  const auto add_imports = [&](const check::Snapshot& file) {
    for (const check::SnapshotPtr& imported : file.imports()) files.try_emplace(imported->file(), imported);
  };
  for (const auto& revision : open) add_imports(*revision->read(stop).snapshot);

  FileLoader loader(buffers.get());
  for (const std::string& folder : folders) {
    for (const std::string& path : scripts_in_folder(folder)) {
      if (stop.stop_requested()) throw Cancelled();
      if (files.contains(file_of_uri(protocol::uri_of_path(path)))) continue;
      const check::LoadedFile loaded = loader.load(path, path);
      if (!loaded.bytes) continue;
      const check::SnapshotPtr file = checker->read({loaded.file, *loaded.bytes, &loader, nullptr, stop});
      files.try_emplace(loaded.file, file);
      add_imports(*file);
    }
  }

  std::vector<check::SnapshotPtr> in_order;
  in_order.reserve(files.size());
  for (auto& [name, file] : files) in_order.push_back(std::move(file));
  return in_order;
}

std::string Project::uri_of(const check::Snapshot& file) const {
  return uri_of_file(file.file(), *buffers);
}

Positions Project::positions(const check::Snapshot& file) const {
  const auto buffer = buffer_text(*buffers, file.file());
  return {file.source()->lines(), encoding, buffer ? std::string_view(*buffer) : std::string_view()};
}

std::optional<std::int64_t> Project::version_of(const check::Snapshot& file) const {
  for (const auto& revision : open) {
    if (revision->document().file == file.file()) return revision->document().version;
  }
  return std::nullopt;
}

}  // namespace modulo::server
