#include "server/lsp/workspace.hpp"

#include <algorithm>
#include <chrono>
#include <stdexcept>
#include <utility>

#include "server/lsp/file_uris.hpp"
#include "server/runtime/log.hpp"

namespace modulo::server {
namespace {

constexpr std::chrono::milliseconds kDiskInterval{1000};
constexpr std::size_t kMaxOpenDocuments = 2000;
constexpr std::size_t kMaxOpenMebibytes = 128;
constexpr std::size_t kMaxFolders = 1000;
constexpr std::size_t kMaxFolderUriBytes = 16'384;  // more than any path, however it is escaped

// False too if the revision has not been read yet.
template <class Test>
bool any_load(const Revision& revision, const Test& test) {
  const Revision::Reading* reading = revision.reading();
  return reading != nullptr && std::any_of(reading->loads.begin(), reading->loads.end(),
                                           [&](const auto& entry) { return test(entry.first, entry.second); });
}

}  // namespace

Workspace::Workspace(Runtime& runtime, Client& client)
    : runtime_(runtime), client_(client), refresh_(client), checker_(std::make_shared<check::Checker>()) {
  keep_looking_at_disk();
}

Workspace::~Workspace() {
  alive_.request_stop();
}

void Workspace::open(const protocol::DidOpenParams& params) {
  if (const auto cause = lack_of_room(params.uri, params.text.size()))
    return refuse(params.uri, params.version, *cause);
  Document& document = documents_[params.uri];
  document.content = {params.uri, file_of_uri(params.uri), params.version, std::make_shared<std::string>(params.text)};
  buffers_changed(&document);
}

void Workspace::change(const protocol::DidChangeParams& params) {
  const auto found = documents_.find(params.uri);
  if (found == documents_.end()) throw std::invalid_argument(params.uri + " is not open");
  OpenDocument& content = found->second.content;
  std::string text;
  try {
    text = apply_changes(*content.text, params.changes, client_.capabilities.position_encoding);
  } catch (const std::length_error& error) {
    return refuse(params.uri, params.version, error.what());
  }
  if (const auto cause = lack_of_room(params.uri, text.size())) return refuse(params.uri, params.version, *cause);
  content.text = std::make_shared<std::string>(std::move(text));
  content.version = params.version;
  buffers_changed(&found->second);
}

void Workspace::close(const std::string& uri) {
  const bool was_open = documents_.erase(uri) != 0;
  // A refused document has a diagnostic to clear, but a list of those could grow without end.
  if (was_open || has_refused_) publish(client_.endpoint, uri, no_findings(uri));
  if (was_open) buffers_changed(nullptr);
}

std::optional<std::string> Workspace::lack_of_room(const std::string& uri, std::size_t size) const {
  const std::string advice = "; close some, and open this one again";
  if (documents_.size() >= kMaxOpenDocuments && !documents_.contains(uri))
    return std::to_string(kMaxOpenDocuments) + " documents are open already" + advice;
  std::size_t total = uri.size() + size;
  for (const auto& [other, document] : documents_) {
    if (other != uri) total += other.size() + document.content.text->size();
  }
  if (total <= kMaxOpenMebibytes << 20U) return std::nullopt;
  return "the open documents come to more than " + std::to_string(kMaxOpenMebibytes) + " MiB" + advice;
}

void Workspace::refuse(const std::string& uri, std::int64_t version, const std::string& cause) {
  has_refused_ = true;
  if (documents_.erase(uri) != 0) buffers_changed(nullptr);
  publish(client_.endpoint, uri, findings_of_failure({uri, {}, version}, cause));
}

void Workspace::set_budget(std::uint64_t budget) {
  if (budget == checker_->options().budget) return;
  checker_ = std::make_shared<check::Checker>(check::Options{.budget = budget});
  for (auto& [uri, document] : documents_) recheck_and_refresh(document);
}

void Workspace::changed_on_disk(const std::string& uri) {
  const std::string file = file_of_uri(uri);
  const auto read_that_file = [&](const std::string& /*path*/, const Load& load) {
    return load.file == file && !load.buffer;
  };
  for (auto& entry : documents_) {
    if (any_load(*entry.second.run->revision(), read_that_file)) recheck_and_refresh(entry.second);
  }
}

void Workspace::look_at_disk() {
  std::exchange(latest_look_, {}).request_stop();
  const auto from_disk = [](const std::string& /*path*/, const Load& load) { return !load.buffer; };
  const auto has_changed = [](const std::string& path, const Load& load) {
    return !load.buffer && platform::stamp_of(path) != load.stamp;
  };
  for (const auto& entry : documents_) {
    const std::shared_ptr<const Revision>& revision = entry.second.run->revision();
    if (!any_load(*revision, from_disk)) continue;
    runtime_.requests.submit_batch(
        1, latest_look_.get_token(),
        [this, &loop = runtime_.loop, alive = alive_.get_token(), revision, has_changed](std::size_t /*index*/) {
          if (!any_load(*revision, has_changed)) return;
          loop.post(alive, [this, revision] {
            const auto found = documents_.find(revision->document().uri);
            if (found != documents_.end() && found->second.run->revision() == revision)
              recheck_and_refresh(found->second);
          });
        });
  }
}

void Workspace::keep_looking_at_disk() {
  runtime_.loop.after(kDiskInterval, alive_.get_token(), [this] {
    keep_looking_at_disk();
    look_at_disk();
  });
}

std::shared_ptr<const Revision> Workspace::revision(const std::string& uri) {
  const auto found = documents_.find(uri);
  if (found == documents_.end()) return nullptr;
  Document& document = found->second;
  // Until it has been read, any buffer may turn out to be one that it imports.
  if (const Revision& latest = *document.run->revision();
      latest.buffers().buffers != buffers_ && latest.reading() == nullptr) {
    recheck_and_refresh(document);
  } else {
    confirm_buffers(document);
  }
  return document.run->revision();
}

Project Workspace::project() {
  Project project{{}, folders_, buffers_, checker_, client_.capabilities.position_encoding};
  for (const auto& entry : documents_) project.open.push_back(revision(entry.first));
  return project;
}

void Workspace::change_folders(const std::vector<std::string>& added, const std::vector<std::string>& removed) {
  std::vector<std::string> folders = *folders_;
  for (const std::string& folder : removed) std::erase(folders, folder);
  for (const std::string& folder : added) {
    if (folders.size() == kMaxFolders || folder.size() > kMaxFolderUriBytes) {
      log(LogLevel::kWarning, "ignored a workspace folder: there are too many, or its URI is too long");
    } else if (std::ranges::find(folders, folder) == folders.end()) {
      folders.push_back(folder);
    }
  }
  folders_ = std::make_shared<std::vector<std::string>>(std::move(folders));
  // The URIs of imported files depend on the folders.
  for (auto& [uri, document] : documents_) {
    const Revision::Reading* reading = document.run->revision()->reading();
    if (reading == nullptr || !reading->loads.empty()) recheck(document);
  }
}

bool Workspace::is_checking() const {
  return std::any_of(documents_.begin(), documents_.end(),
                     [](const auto& entry) { return !entry.second.run->is_finished(); });
}

void Workspace::recheck(Document& document) {
  auto revision = std::make_shared<Revision>(document.content, buffers_, folders_, checker_,
                                             client_.capabilities.position_encoding);
  document.run = std::make_unique<CheckRun>(runtime_, client_, std::move(revision), document.run.get(),
                                            [this, &document] { return confirm_buffers(document); });
}

void Workspace::recheck_and_refresh(Document& document) {
  recheck(document);
  refresh_.ask();
}

void Workspace::buffers_changed(Document* changed) {
  Buffers buffers;
  for (const auto& [uri, document] : documents_)
    buffers.emplace(document.content.file, Buffer{uri, document.content.text});
  buffers_ = std::make_shared<Buffers>(std::move(buffers));
  if (changed != nullptr) recheck(*changed);
  for (auto& [uri, document] : documents_) confirm_buffers(document);
}

bool Workspace::confirm_buffers(Document& document) {
  const BufferView buffers{buffers_, document.content.uri};
  const bool stale = any_load(*document.run->revision(), [&](const std::string& /*path*/, const Load& load) {
    return load.buffer != buffers.text(load.file);
  });
  if (stale) recheck_and_refresh(document);
  return !stale;
}

}  // namespace modulo::server
