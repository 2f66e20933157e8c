#include "server/file_loader.hpp"

#include "syntax/encoding.hpp"

namespace modulo::server {
namespace {

check::LoadedFile load_from_disk(const std::string& file) {
  try {
    std::string bytes = platform::read_regular_file(file, syntax::kMaxFileSize);
    if (bytes.size() <= syntax::kMaxFileSize) return {file, std::make_shared<const std::string>(std::move(bytes)), {}};
    return {file, nullptr, "it is larger than " + std::to_string(syntax::kMaxFileSize >> 20U) + " MiB"};
  } catch (const platform::FileError& error) {
    return {file, nullptr, error.what()};
  }
}

}  // namespace

std::shared_ptr<const std::string> buffer_text(const Buffers& buffers, const std::string& file) {
  const auto found = buffers.find(file);
  return found == buffers.end() ? nullptr : found->second.text;
}

check::LoadedFile FileLoader::load(const std::string& importer, const std::string& path) {
  if (!path.ends_with(kScriptExtension)) return {path, nullptr, "only `.eq` files can be imported"};
  if (!platform::is_absolute(path) && !platform::is_absolute(importer)) {
    return {path, nullptr, "this script is not saved in a folder, so a relative path leads nowhere"};
  }
  const std::string full_path = platform::path_beside(importer, path);
  const std::string file = platform::canonical_path(full_path);
  const auto buffer = buffers_ != nullptr ? buffer_text(*buffers_, file) : nullptr;
  loads_.try_emplace(full_path, Load{file, buffer, platform::stamp_of(full_path)});

  if (!file.ends_with(kScriptExtension)) return {file, nullptr, "it is a link to something other than a `.eq` file"};
  if (buffer) return {file, buffer, {}};
  if (!from_disk_.contains(file)) from_disk_.emplace(file, load_from_disk(file));
  return from_disk_.at(file);
}

}  // namespace modulo::server
