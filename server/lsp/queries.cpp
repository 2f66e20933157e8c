#include "server/lsp/queries.hpp"

#include <chrono>
#include <exception>
#include <string_view>
#include <utility>

namespace modulo::server {
namespace {

// With the long commands, fewer than a worker pool has threads.
constexpr std::size_t kMaxRunningQueries = 10;
constexpr std::chrono::milliseconds kAnswerInterval{50};
constexpr std::chrono::milliseconds kReaderInterval{20};

std::string progress_title(std::string_view method) {
  if (method == "textDocument/codeAction") return "Looking for rewrites";
  return method == "modulo/goals" ? "Working out the goals" : "Working on " + std::string(method);
}

std::string answer_query(const Query& query, const Revision* revision, const protocol::ClientCapabilities& capabilities,
                         const Endpoint::Ticket& ticket) {
  try {
    if (query.answer_without_document)
      return protocol::result_message(ticket.id, query.answer_without_document(ticket.stop));
    const check::Snapshot& snapshot = *revision->read(ticket.stop).snapshot;
    const DocumentView view{*revision, snapshot, revision->positions(*snapshot.source()), capabilities, ticket.stop};
    return protocol::result_message(ticket.id, query.answer(view));
  } catch (const std::exception&) {
    return failure_message(ticket.id);
  }
}

}  // namespace

void Queries::add(const protocol::Request& request, Query query, std::shared_ptr<const Revision> revision) {
  Endpoint& endpoint = client_.endpoint;
  if (!revision && !query.answer_without_document) return endpoint.send(protocol::result_message(request.id, "null"));
  const std::size_t held_bytes = request.bytes + (revision ? revision->document().text->size() : 0);
  waiting_.push_back({request.method, std::move(query), std::move(revision), endpoint.defer(request.id, held_bytes)});
  start_waiting();
}

void Queries::forget_cancelled() {
  waiting_.remove_if([](const Waiting& one) { return one.ticket.stop.stop_requested(); });
}

void Queries::start_waiting() {
  while (!waiting_.empty() && running_ < kMaxRunningQueries && !awaits_reader_) {
    if (client_.endpoint.is_backed_up()) {
      awaits_reader_ = true;
      return runtime_.loop.after(kReaderInterval, alive_.get_token(), [this] {
        awaits_reader_ = false;
        start_waiting();
      });
    }
    const Waiting next = std::move(waiting_.front());
    waiting_.pop_front();
    try {
      if (!next.ticket.stop.stop_requested()) start(next);
    } catch (const std::exception&) {
      client_.endpoint.answer(next.ticket, failure_message(next.ticket.id));
    }
  }
}

void Queries::start(const Waiting& next) {
  runtime_.requests.submit(
      [this, &loop = runtime_.loop, alive = alive_.get_token(), capabilities = client_.capabilities, next] {
        std::string message = answer_query(next.query, next.revision.get(), capabilities, next.ticket);
        loop.post(alive, [this, ticket = next.ticket, message = std::move(message)]() mutable {
          --running_;
          client_.endpoint.answer(ticket, std::move(message));
          start_waiting();
        });
      });
  ++running_;
  runtime_.loop.after(kProgressDelay, next.ticket.stop, [this, answered = next.ticket.stop, method = next.method] {
    end_progress_after(answered, slow_.emplace(slow_.end(), client_, progress_title(method)));
  });
}

void Queries::end_progress_after(const std::stop_token& answered, std::list<Progress>::iterator progress) {
  if (answered.stop_requested()) {
    slow_.erase(progress);
  } else {
    runtime_.loop.after(kAnswerInterval, alive_.get_token(), [=, this] { end_progress_after(answered, progress); });
  }
}

}  // namespace modulo::server
