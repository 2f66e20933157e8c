#include "server/lsp/file_uris.hpp"

#include <algorithm>
#include <filesystem>
#include <optional>

#include "library/library.hpp"
#include "platform/cache.hpp"
#include "protocol/uri.hpp"
#include "server/runtime/log.hpp"
#include "term/hash.hpp"

namespace modulo::server {
namespace {

// Named after the library's text, so that two versions of the program do not overwrite each other's copies.
std::string find_copies_folder() {
  const std::string cache = platform::cache_folder();
  if (cache.empty()) return {};
  std::size_t hash = 0;
  for (const library::Script& script : library::scripts()) {
    for (const char byte : script.text) hash = mix_hash(hash, static_cast<unsigned char>(byte));
  }
  constexpr std::size_t kEightDigits = 100'000'000;
  return platform::canonical_path(cache + "/modulo/library-" + std::to_string(hash % kEightDigits)) + "/";
}

// Empty if there is no cache folder.
std::string path_of_copy(const library::Script& script) {
  static const std::string folder = find_copies_folder();
  return folder.empty() ? folder : folder + std::string(script.name).append(kScriptExtension);
}

std::string with_final_slash(const std::string& folder) {
  return folder.ends_with('/') ? folder : folder + "/";
}

}  // namespace

std::string file_of_uri(const std::string& uri) {
  const std::optional<std::string> path = protocol::path_of_uri(uri);
  if (!path) return uri;
  std::string file = platform::canonical_path(*path);
  for (const library::Script& script : library::scripts()) {
    if (file == path_of_copy(script)) return check::library_file(script.name);
  }
  return file;
}

void ClientUris::add_path(const std::string& path, const std::string& file) {
  if (path != file) paths_.emplace(file, path);
}

void ClientUris::add_paths(const Loads& loads) {
  for (const auto& [path, load] : loads) add_path(path, load.file);
}

// The folders above the viewer, nearest first, and then the workspace's.
const std::vector<ClientUris::Root>& ClientUris::roots() {
  if (roots_) return *roots_;
  std::vector<std::string> workspace;
  for (const std::string& uri : *folders_) {
    if (const auto folder = protocol::path_of_uri(uri)) workspace.push_back(with_final_slash(*folder));
  }
  std::vector<Root> roots;
  const auto add = [&](const std::string& folder, bool is_in_workspace) {
    roots.push_back({folder, with_final_slash(platform::canonical_path(folder)), is_in_workspace});
  };
  const std::string viewer = protocol::path_of_uri(buffers_.viewer).value_or("");
  for (std::size_t size = viewer.size(); size > 0; --size) {
    if (viewer[size - 1] != '/') continue;
    const std::string folder = viewer.substr(0, size);
    add(folder, std::ranges::any_of(workspace, [&](const std::string& top) { return folder.starts_with(top); }));
  }
  for (const std::string& folder : workspace) add(folder, true);
  return roots_.emplace(std::move(roots));
}

std::optional<std::string> ClientUris::respelt(const std::string& path, bool in_workspace) {
  for (const Root& root : roots()) {
    if (root.is_in_workspace != in_workspace) continue;
    if (path.starts_with(root.real)) return root.spelt + path.substr(root.real.size());
    if (path.starts_with(root.spelt)) return path;
  }
  return std::nullopt;
}

std::string ClientUris::client_path(const std::string& file) {
  if (const auto inside = respelt(file, true)) return *inside;
  for (auto [entry, end] = paths_.equal_range(file); entry != end; ++entry) {
    const auto inside = respelt(std::filesystem::path(entry->second).lexically_normal(), true);
    // Cancelling `link/..` may lead to another file.
    if (inside && platform::canonical_path(*inside) == file) return *inside;
  }
  return respelt(file, false).value_or(file);
}

std::string ClientUris::of(const std::string& file) {
  if (const Buffer* open = buffers_.find(file)) return open->uri;
  if (platform::is_absolute(file)) return protocol::uri_of_path(client_path(file));
  const library::Script* script = library::find(check::library_name(file).value_or(""));
  const std::string copy = script != nullptr ? path_of_copy(*script) : "";
  if (copy.empty()) return file;
  try {
    platform::keep_read_only_copy(copy, script->text);
    return protocol::uri_of_path(copy);
  } catch (const platform::FileError& error) {
    log(LogLevel::kWarning, "cannot write " + copy + ": " + error.what());
    return file;
  }
}

}  // namespace modulo::server
