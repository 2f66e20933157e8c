// What the editor shows about the token under the pointer.
#pragma once

#include <optional>
#include <stop_token>

#include "check/incremental/snapshot.hpp"
#include "ide/markup.hpp"

namespace modulo::ide {

struct Hover {
  syntax::Span span;  // what it speaks of
  Markup contents;
};

// Runs the job of the item at `offset` if that is still pending, and no other. Throws only Cancelled.
std::optional<Hover> hover(const check::Snapshot& snapshot, syntax::Offset offset, const std::stop_token& stop = {});

}  // namespace modulo::ide
