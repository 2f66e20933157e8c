#include "check/scope/importer.hpp"

#include <algorithm>
#include <array>

#include "check/incremental/builder.hpp"
#include "library/library.hpp"
#include "platform/stack.hpp"
#include "syntax/recovery/suggest.hpp"
#include "syntax/text/encoding.hpp"

namespace modulo::check {

using syntax::backquoted;

namespace {

constexpr std::string_view kLibraryFolder = "modulo:/library/";
constexpr std::string_view kExtension = ".eq";

syntax::Diagnostic not_in_library(const syntax::Name& name) {
  syntax::Suggester suggester(name.text);
  std::string names;
  for (const library::Script& script : library::scripts()) {
    suggester.offer(script.name);
    names += (names.empty() ? "" : ", ") + std::string(script.name);
  }
  return {name.span, Code::import,
          "the library has no " + backquoted(name.text) + suggester.question() + "\n  it has " + names +
              "\n  a file is imported by its path, in quotes",
          suggester.best()};
}

}  // namespace

std::string library_file(std::string_view name) {
  return std::string(kLibraryFolder).append(name).append(kExtension);
}

std::optional<std::string_view> library_name(std::string_view file) {
  if (!file.starts_with(kLibraryFolder) || !file.ends_with(kExtension)) return std::nullopt;
  return file.substr(kLibraryFolder.size(), file.size() - kLibraryFolder.size() - kExtension.size());
}

std::string short_file_name(std::string_view file) {
  return std::string(library_name(file).value_or(file.substr(file.find_last_of('/') + 1)));
}

SnapshotCache& SnapshotCache::of_library(const Options& options) {
  // Never freed, as a worker may still be reading when the process ends.
  static auto& caches = *new std::array<SnapshotCache, 4>;
  return caches[(options.keep_steps ? 1U : 0U) + (options.keep_certificates ? 2U : 0U)];
}

SnapshotPtr SnapshotCache::find(const std::string& file) const {
  const std::scoped_lock lock(mutex_);
  const auto found = latest_.find(file);
  return found != latest_.end() ? found->second.lock() : nullptr;
}

void SnapshotCache::remember(const SnapshotPtr& snapshot) {
  const std::scoped_lock lock(mutex_);
  latest_[snapshot->file()] = snapshot;
  if (library_name(snapshot->file())) library_[snapshot->file()] = snapshot;
  if (latest_.size() <= 2 * size_when_swept_) return;
  std::erase_if(latest_, [](const auto& entry) { return entry.second.expired(); });
  size_when_swept_ = latest_.size();
}

SnapshotPtr Importer::read(const std::string& file, std::string_view bytes, SnapshotPtr previous) {
  const bool is_library = library_name(file).has_value();
  Options options = options_;
  // A low budget is meant to cut a script's searches short, not to fail the library's proofs.
  if (is_library) options.budget = kDefaultBudget;
  SnapshotCache& cache = is_library ? SnapshotCache::of_library(options) : cache_;
  if (!previous || previous->options() != options || previous->file() != file) previous = cache.find(file);
  syntax::Decoded decoded = syntax::decode(bytes);
  reading_.push_back(file);
  SnapshotPtr snapshot = previous;
  if (!previous || previous->text() != decoded.text || previous->decoding_error() != decoded.error ||
      !has_same_imports(*previous)) {
    snapshot = build_snapshot(file, std::move(decoded), options, previous.get(), *this, stop_);
  }
  reading_.pop_back();
  cache.remember(snapshot);
  return snapshot;
}

bool Importer::has_same_imports(const Snapshot& snapshot) {
  return std::all_of(snapshot.import_lines_.begin(), snapshot.import_lines_.end(), [&](const Import& before) {
    const Import now = follow(before.line);
    return now.file == before.file && now.snapshot == before.snapshot && now.problem == before.problem;
  });
}

LoadedFile Importer::load(const syntax::ImportItem& line) const {
  if (loader_ == nullptr || library_name(reading_.back())) return {.problem = "files cannot be read from here"};
  return loader_->load(reading_.back(), line.target.text);
}

std::string Importer::cycle_through(const std::string& file) const {
  std::string text;
  for (auto next = std::find(reading_.begin(), reading_.end(), file); next != reading_.end(); ++next) {
    text += short_file_name(*next) + " → ";
  }
  return text + short_file_name(file);
}

Import Importer::follow(const syntax::ImportItem& line) {
  const syntax::Name& target = line.target;
  const library::Script* script = line.is_path ? nullptr : library::find(target.text);
  if (!line.is_path && script == nullptr) return {.line = line, .problem = not_in_library(target)};
  const LoadedFile loaded = line.is_path ? load(line) : LoadedFile{library_file(target.text)};
  const auto refused = [&](const std::string& why) {
    return Import{
        line, loaded.file, nullptr,
        syntax::Diagnostic(target.span, Code::import, "cannot import " + backquoted(target.text) + ": " + why)};
  };
  const auto too_deep = [&] { return refused("imports nest more than " + std::to_string(kMaxImportDepth) + " deep"); };

  if (std::find(reading_.begin(), reading_.end(), loaded.file) != reading_.end()) {
    return refused("it would close the cycle " + cycle_through(loaded.file));
  }
  if (!read_.contains(loaded.file)) {
    if (line.is_path && !loaded.bytes) return refused(loaded.problem);
    if (reading_.size() > kMaxImportDepth) return too_deep();
    const std::string_view bytes = line.is_path ? *loaded.bytes : script->text;
    read_[loaded.file] = platform::deep([&] { return read(loaded.file, bytes, nullptr); });
  }
  // A chain can also grow from its far end, a file at a time.
  const std::size_t depth = depths_[loaded.file] + 1;
  if (reading_.size() - 1 + depth > kMaxImportDepth) return too_deep();
  depths_[reading_.back()] = std::max(depths_[reading_.back()], depth);
  return {line, loaded.file, read_[loaded.file]};
}

}  // namespace modulo::check
