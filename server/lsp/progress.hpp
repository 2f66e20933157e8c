// A progress bar in the editor, shown for as long as this object lives. Used on the event loop's thread alone.
#pragma once

#include <chrono>
#include <cstddef>
#include <optional>
#include <stop_token>
#include <string>

#include "protocol/client_requests.hpp"
#include "server/lsp/client.hpp"

namespace modulo::server {

// Shorter work shows no progress.
inline constexpr std::chrono::milliseconds kProgressDelay{500};

class Progress {
 public:
  enum class Cancellable : bool { kNo, kYes };

  Progress(Client& client, std::string title, Cancellable cancellable = Cancellable::kNo);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  ~Progress();

  void report(std::size_t done, std::size_t total);
  const std::string& token() const { return token_; }

 private:
  void send(const protocol::ProgressParams& params);

  Endpoint& endpoint_;
  std::string token_;
  std::stop_source alive_;
  bool begun_ = false;
  std::optional<std::size_t> percentage_;  // none for work of unknown length
};

}  // namespace modulo::server
