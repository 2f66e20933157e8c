// One client's open documents, each kept checked as it, its imports and the settings change.
// Used on the event loop's thread alone.
#pragma once

#include <cstddef>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "server/lsp/check_run.hpp"
#include "server/lsp/project.hpp"
#include "server/lsp/refresh.hpp"

namespace modulo::server {

class Workspace {
 public:
  Workspace(Runtime& runtime, Client& client);
  Workspace(const Workspace&) = delete;
  Workspace& operator=(const Workspace&) = delete;
  ~Workspace();

  void open(const protocol::DidOpenParams& params);
  void change(const protocol::DidChangeParams& params);
  void close(const std::string& uri);
  void set_budget(std::uint64_t budget);
  void change_folders(const std::vector<std::string>& added, const std::vector<std::string>& removed);

  // The client says that this file was written.
  void changed_on_disk(const std::string& uri);
  // Finds out whether any imported file was. This also happens every second, since clients watch few files or none.
  void look_at_disk();

  // Null if the document is not open.
  std::shared_ptr<const Revision> revision(const std::string& uri);
  Project project();
  bool is_checking() const;
  // Drops every document, without a word to the client.
  void clear() { documents_.clear(); }

 private:
  struct Document {
    OpenDocument content;
    std::unique_ptr<CheckRun> run;
  };

  // Why the document cannot have a text of this size, if that would pass a limit.
  std::optional<std::string> lack_of_room(const std::string& uri, std::size_t size) const;
  // Stops following the document, since later changes would be applied to the wrong text, and tells the client why.
  void refuse(const std::string& uri, std::int64_t version, const std::string& cause);
  void recheck(Document& document);
  // For a cause other than an edit of the document, which the client cannot know of.
  void recheck_and_refresh(Document& document);
  void buffers_changed(Document* changed);
  // If an imported buffer has changed since the document's check began, starts again and returns false.
  bool confirm_buffers(Document& document);
  void keep_looking_at_disk();

  Runtime& runtime_;
  Client& client_;
  Refresh refresh_;
  std::shared_ptr<const check::Checker> checker_;
  std::map<std::string, Document> documents_;  // by URI
  std::shared_ptr<const Buffers> buffers_ = std::make_shared<Buffers>();
  Folders folders_ = std::make_shared<std::vector<std::string>>();
  bool has_refused_ = false;
  std::stop_source latest_look_;
  std::stop_source alive_;
};

}  // namespace modulo::server
