// Asks the client to fetch again what it shows of documents whose meaning has changed though their text has not.
// Used on the event loop's thread alone.
#pragma once

#include <map>
#include <string_view>

#include "server/lsp/client.hpp"

namespace modulo::server {

class Refresh {
 public:
  explicit Refresh(Client& client) : client_(client) {}
  Refresh(const Refresh&) = delete;
  Refresh& operator=(const Refresh&) = delete;
  ~Refresh() = default;

  void ask();

 private:
  void ask_for(std::string_view method);

  Client& client_;
  // The methods that the client has yet to answer, and whether each is due again when it has.
  std::map<std::string_view, bool> unanswered_;
};

}  // namespace modulo::server
