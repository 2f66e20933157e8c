// The parts of Boost.Asio that exist on POSIX systems only. It is all inline, so that only its users compile Asio.
#pragma once

#include <boost/asio/io_context.hpp>
#include <boost/asio/posix/stream_descriptor.hpp>
#include <boost/asio/signal_set.hpp>
#include <csignal>

#include "platform/descriptor.hpp"
#include "platform/process.hpp"

namespace modulo::platform {

// A pipe, terminal or socket that an event loop can wait for.
using AsyncStream = boost::asio::posix::stream_descriptor;

inline AsyncStream adopt(boost::asio::io_context& context, Descriptor descriptor) {
  AsyncStream stream(context, descriptor.number());
  descriptor.release();
  return stream;
}

// Adds the signals that ask a process to end.
inline void add_stop_signals(boost::asio::signal_set& signals) {
  signals.add(SIGINT);
  signals.add(SIGTERM);
  if (!ignores_hang_up()) signals.add(SIGHUP);
}

}  // namespace modulo::platform
