#include "server/lsp/progress.hpp"

#include <utility>

namespace modulo::server {

Progress::Progress(Client& client, std::string title, Cancellable cancellable)
    : endpoint_(client.endpoint), token_(endpoint_.fresh_token()) {
  if (!client.capabilities.work_done_progress) return;
  const auto begin = [this, &endpoint = endpoint_, token = token_, cancellable, alive = alive_.get_token(),
                      title = std::move(title)](const protocol::JsonView& result) {
    if (!result.exists()) return;
    if (alive.stop_requested()) {
      // The work ended before the client answered, and the client keeps the token until it is told so.
      endpoint.notify("$/progress", protocol::ProgressParams{token, "begin", title});
      endpoint.notify("$/progress", protocol::ProgressParams{token, "end"});
      return;
    }
    begun_ = true;
    send({token_, "begin", title, percentage_, cancellable == Cancellable::kYes});
  };
  endpoint_.request("window/workDoneProgress/create", protocol::ProgressToken{token_}, begin);
}

Progress::~Progress() {
  alive_.request_stop();
  send({token_, "end"});
}

void Progress::report(std::size_t done, std::size_t total) {
  const std::size_t percentage = total == 0 ? 0 : 100 * done / total;
  if (std::exchange(percentage_, percentage) != percentage) send({token_, "report", {}, percentage});
}

void Progress::send(const protocol::ProgressParams& params) {
  if (begun_) endpoint_.notify("$/progress", params);
}

}  // namespace modulo::server
