#include "server/lsp/progress.hpp"

#include <utility>

namespace modulo::server {

Progress::Progress(Client& client, std::string title, Cancellable cancellable)
    : endpoint_(client.endpoint), token_(endpoint_.fresh_token()) {
  if (!client.capabilities.work_done_progress) return;
  endpoint_.request(
      "window/workDoneProgress/create", protocol::ProgressToken{token_},
      [this, cancellable, alive = alive_.get_token(), title = std::move(title)](const protocol::JsonView& result) {
        if (alive.stop_requested() || !result.exists()) return;
        begun_ = true;
        send({token_, "begin", title, percentage_, cancellable == Cancellable::kYes});
      });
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
