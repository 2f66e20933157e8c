// Long commands on one document. Each runs on a worker behind a progress bar that can cancel it, and stops if its
// document changes. Used on the event loop's thread alone.
#pragma once

#include <atomic>
#include <functional>
#include <list>
#include <memory>
#include <optional>
#include <stop_token>
#include <string>

#include "server/lsp/progress.hpp"
#include "server/lsp/router.hpp"
#include "server/lsp/workspace.hpp"
#include "server/runtime/runtime.hpp"

namespace modulo::server {

struct LongCommand {
  using Report = std::function<void(unsigned percent)>;
  using Finish = std::function<void(Client&)>;

  static Finish telling(protocol::MessageType type, std::string message);

  std::string title;
  std::shared_ptr<const Revision> revision;
  // Runs on a worker. What it returns runs on the event loop, if the document is still the same.
  std::function<Finish(const DocumentView&, const Report&)> work;
};

class LongCommands {
 public:
  LongCommands(Runtime& runtime, Client& client, Workspace& workspace)
      : runtime_(runtime), client_(client), workspace_(workspace) {}
  LongCommands(const LongCommands&) = delete;
  LongCommands& operator=(const LongCommands&) = delete;
  ~LongCommands() { alive_.request_stop(); }

  // The request is answered with null when the command ends, or with the error if it throws.
  void start(const protocol::RequestId& id, LongCommand command);
  // For `window/workDoneProgress/cancel`.
  void cancel(const std::string& progress_token);

 private:
  struct Running {
    LongCommand command;
    Endpoint::Ticket ticket;
    std::shared_ptr<std::atomic<unsigned>> percent;
    std::optional<Progress> progress;
  };
  using Entry = std::list<Running>::iterator;

  void watch(Entry running);
  void finish(Running& running, const LongCommand::Finish& last_word);
  void stop_if_outdated(Running& running);

  Runtime& runtime_;
  Client& client_;
  Workspace& workspace_;
  std::list<Running> running_;
  std::stop_source alive_;
};

}  // namespace modulo::server
