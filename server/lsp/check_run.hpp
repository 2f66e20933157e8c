// Checks one revision in the background and publishes what it finds. Destroying it abandons the work.
//
// A quick check publishes once. While one goes on, what is known so far is published whenever only slow jobs are left
// running, and at intervals otherwise. The object itself belongs to the event loop's thread.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <stop_token>

#include "server/lsp/client.hpp"
#include "server/lsp/findings.hpp"
#include "server/lsp/progress.hpp"
#include "server/lsp/revision.hpp"
#include "server/runtime/runtime.hpp"

namespace modulo::server {

// Replaces what the client shows for the document at `uri`.
void publish(Endpoint& endpoint, const std::string& uri, Findings findings);

class CheckRun {
 public:
  // Asked before each publication. It may destroy the run, and must then return false.
  using StillCurrent = std::function<bool()>;

  CheckRun(Runtime& runtime, Client& client, std::shared_ptr<const Revision> revision, const CheckRun* predecessor,
           StillCurrent still_current);
  CheckRun(const CheckRun&) = delete;
  CheckRun& operator=(const CheckRun&) = delete;
  ~CheckRun();

  const std::shared_ptr<const Revision>& revision() const { return revision_; }
  bool is_finished() const { return running_.stop_requested(); }

 private:
  class Work;

  void schedule_tick();
  void tick();
  void take(Findings findings, bool is_final);

  Runtime& runtime_;
  Client& client_;
  std::shared_ptr<const Revision> revision_;
  StillCurrent still_current_;
  std::stop_source running_;
  // How many jobs were left when this run, or the unfinished one before it, last stood still. They are likely to be
  // slow again, so a run that has only so many left publishes without waiting to find out.
  std::size_t slow_jobs_;
  std::shared_ptr<Work> work_;
  std::optional<Progress> progress_;

  bool client_shows_diagnostics_;
  std::size_t ticks_ = 0;
  std::size_t done_at_last_tick_ = 0;
  std::optional<std::size_t> done_at_last_report_;
  bool awaits_report_ = false;
};

}  // namespace modulo::server
