#include "server/lsp/long_commands.hpp"

#include <algorithm>
#include <chrono>
#include <cstddef>
#include <exception>
#include <utility>

namespace modulo::server {
namespace {

constexpr std::chrono::milliseconds kCommandInterval{100};
constexpr std::ptrdiff_t kMaxLongCommands = 4;

LongCommand::Finish run_long_command(const LongCommand& command, const protocol::ClientCapabilities& capabilities,
                                     const Endpoint::Ticket& ticket, std::atomic<unsigned>& percent) {
  const std::stop_token& stop = ticket.stop;
  try {
    const Revision& revision = *command.revision;
    const check::Snapshot& snapshot = *revision.read(stop).snapshot;
    return command.work({revision, snapshot, revision.positions(*snapshot.source()), capabilities, stop},
                        [&](unsigned done) { percent = done; });
  } catch (const std::exception&) {
    return [ticket, message = failure_message(ticket.id)](Client& client) { client.endpoint.answer(ticket, message); };
  }
}

}  // namespace

LongCommand::Finish LongCommand::telling(protocol::MessageType type, std::string message) {
  return [params = protocol::MessageParams{type, std::move(message)}](Client& client) {
    client.endpoint.notify("window/showMessage", params);
  };
}

void LongCommands::start(const protocol::RequestId& id, LongCommand command) {
  if (std::ranges::count_if(running_, [](const Running& one) { return !one.ticket.stop.stop_requested(); }) >=
      kMaxLongCommands) {
    throw protocol::Error(protocol::ErrorCode::kRequestFailed,
                          std::to_string(kMaxLongCommands) + " commands are running: cancel one, or wait");
  }
  const Endpoint::Ticket ticket = client_.endpoint.defer(id, command.revision->document().text->size());
  const auto running = running_.emplace(running_.end());
  running->command = std::move(command);
  running->ticket = ticket;
  running->percent = std::make_shared<std::atomic<unsigned>>(0);
  running->progress.emplace(client_, running->command.title, Progress::Cancellable::kYes).report(0, 100);
  // An entry is erased only once its ticket is stopped, and then this task is dropped.
  runtime_.requests.submit_batch(
      1, ticket.stop,
      [this, running, &loop = runtime_.loop, command = running->command, ticket, capabilities = client_.capabilities,
       percent = running->percent](std::size_t /*index*/) {
        loop.post(ticket.stop, [this, running, last_word = run_long_command(command, capabilities, ticket, *percent)] {
          stop_if_outdated(*running);
          finish(*running, last_word);
        });
      });
  watch(running);
}

void LongCommands::cancel(const std::string& progress_token) {
  for (Running& running : running_) {
    if (running.progress && running.progress->token() == progress_token) finish(running, {});
  }
}

void LongCommands::watch(Entry running) {
  runtime_.loop.after(kCommandInterval, alive_.get_token(), [this, running] {
    stop_if_outdated(*running);
    if (running->ticket.stop.stop_requested()) {
      running_.erase(running);
      return;
    }
    if (running->progress) running->progress->report(*running->percent, 100);
    watch(running);
  });
}

void LongCommands::finish(Running& running, const LongCommand::Finish& last_word) {
  if (running.ticket.stop.stop_requested()) return;
  running.progress.reset();
  if (last_word) last_word(client_);
  client_.endpoint.answer(running.ticket, protocol::result_message(running.ticket.id, "null"));
}

void LongCommands::stop_if_outdated(Running& running) {
  const OpenDocument& document = running.command.revision->document();
  const std::shared_ptr<const Revision> now = workspace_.revision(document.uri);
  if (!now) {
    finish(running, {});
  } else if (now->document().version != document.version || now->document().text != document.text) {
    finish(running, LongCommand::telling(protocol::MessageType::kInfo,
                                         running.command.title + " stopped, as the text has changed."));
  }
}

}  // namespace modulo::server
