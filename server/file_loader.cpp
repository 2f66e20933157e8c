#include "server/file_loader.hpp"

#include <algorithm>
#include <filesystem>
#include <system_error>

#include "syntax/text/characters.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::server {
namespace {

// The entry of `folder` that has this name, with its accents composed or not. Of several, the exact one or the least.
std::filesystem::path entry_named(const std::filesystem::path& folder, const std::string& name) {
  std::error_code error;
  if (syntax::is_ascii(name) || std::filesystem::exists(folder / name, error)) return folder / name;
  const std::string wanted = syntax::to_nfc(name);
  std::string found;
  for (std::filesystem::directory_iterator entry(folder, error), end; entry != end; entry.increment(error)) {
    const std::string other = entry->path().filename();
    if (syntax::to_nfc(other) == wanted && (found.empty() || other < found)) found = other;
  }
  return folder / (found.empty() ? name : found);
}

// A script's text compares in NFC, but most file systems compare bytes.
std::string as_spelt_on_disk(const std::string& path) {
  if (syntax::is_ascii(path)) return path;
  std::filesystem::path spelt;
  for (const std::filesystem::path& part : std::filesystem::path(path)) spelt = entry_named(spelt, part);
  return spelt;
}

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

const Buffer* BufferView::find(const std::string& file) const {
  if (!buffers) return nullptr;
  const auto likeness = [&](const Buffers::value_type& entry) {
    const std::string& uri = entry.second.uri;
    return std::pair(uri == viewer, std::ranges::mismatch(uri, viewer).in1 - uri.begin());
  };
  const auto [first, last] = buffers->equal_range(file);
  return first == last ? nullptr : &std::ranges::max_element(first, last, {}, likeness)->second;
}

std::shared_ptr<const std::string> BufferView::text(const std::string& file) const {
  const Buffer* buffer = find(file);
  return buffer != nullptr ? buffer->text : nullptr;
}

std::vector<std::string> importable_names(const std::string& importer, const std::string& folder) {
  if (!platform::is_absolute(folder) && !platform::is_absolute(importer)) return {};
  const std::string path = platform::canonical_path(as_spelt_on_disk(platform::path_beside(importer, folder + ".")));
  std::vector<std::string> names;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(path, error), end; entry != end; entry.increment(error)) {
    const std::string name = entry->path().filename();
    const bool can_be_quoted = name.find_first_of("\"\r\n") == std::string::npos;
    if (name.starts_with('.') || !can_be_quoted || entry->path() == importer) continue;
    if (entry->is_directory(error)) {
      names.push_back(name + "/");
    } else if (name.ends_with(kScriptExtension)) {
      names.push_back(name);
    }
  }
  std::ranges::sort(names);
  return names;
}

check::LoadedFile FileLoader::load(const std::string& importer, const std::string& path) {
  if (!path.ends_with(kScriptExtension)) return {path, nullptr, "only `.eq` files can be imported"};
  if (!platform::is_absolute(path) && !platform::is_absolute(importer)) {
    return {path, nullptr, "this script is not saved in a folder, so a relative path leads nowhere"};
  }
  const std::string full_path = as_spelt_on_disk(platform::path_beside(importer, path));
  const std::string file = platform::canonical_path(full_path);
  const auto buffer = buffers_.text(file);
  loads_.try_emplace(full_path, Load{file, buffer, platform::stamp_of(full_path)});

  if (!file.ends_with(kScriptExtension)) return {file, nullptr, "it is a link to something other than a `.eq` file"};
  if (buffer) return {file, buffer, {}};
  if (!from_disk_.contains(file)) from_disk_.emplace(file, load_from_disk(file));
  return from_disk_.at(file);
}

}  // namespace modulo::server
