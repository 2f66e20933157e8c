#include "server/lsp/file_uris.hpp"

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

std::string uri_of_file(const std::string& file, const Buffers& buffers) {
  if (const auto open = buffers.find(file); open != buffers.end()) return open->second.uri;
  if (platform::is_absolute(file)) return protocol::uri_of_path(file);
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
