// One client's requests that are answered on workers. Only a few run at a time, and none starts while the client is
// not reading, so a flood neither piles up answers nor takes every worker. Used on the event loop's thread alone.
#pragma once

#include <cstddef>
#include <list>
#include <memory>
#include <stop_token>
#include <string>

#include "server/lsp/progress.hpp"
#include "server/lsp/router.hpp"
#include "server/runtime/runtime.hpp"

namespace modulo::server {

class Queries {
 public:
  Queries(Runtime& runtime, Client& client) : runtime_(runtime), client_(client) {}
  Queries(const Queries&) = delete;
  Queries& operator=(const Queries&) = delete;
  ~Queries() { alive_.request_stop(); }

  // `revision` is null if the query's document is not open.
  void add(const protocol::Request& request, Query query, std::shared_ptr<const Revision> revision);
  void forget_cancelled();

 private:
  struct Waiting {
    std::string method;
    Query query;
    std::shared_ptr<const Revision> revision;
    Endpoint::Ticket ticket;
  };

  void start_waiting();
  void start(const Waiting& next);
  void end_progress_after(const std::stop_token& answered, std::list<Progress>::iterator progress);

  Runtime& runtime_;
  Client& client_;
  std::list<Waiting> waiting_;
  std::size_t running_ = 0;
  bool awaits_reader_ = false;
  std::list<Progress> slow_;
  std::stop_source alive_;
};

}  // namespace modulo::server
