// What all the sessions of a process share.
#pragma once

#include "platform/process.hpp"
#include "server/runtime/event_loop.hpp"
#include "server/runtime/worker_pool.hpp"

namespace modulo::server {

struct Runtime {
  EventLoop loop;
  // Two pools, so that no amount of proof checking stands between a request and its answer.
  WorkerPool requests{platform::usable_cores()};
  WorkerPool proofs{platform::usable_cores()};
};

}  // namespace modulo::server
