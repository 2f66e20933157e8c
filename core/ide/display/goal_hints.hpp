// The goal after each step and the answer to each query, to be shown where the step or query ends.
#pragma once

#include <stop_token>
#include <string>
#include <vector>

#include "check/snapshot.hpp"
#include "ide/markup.hpp"

namespace modulo::ide {

struct GoalHint {
  syntax::Offset offset = 0;
  std::string label;
  Markup tooltip;
};

// Those that stand in `range`, in order. It runs the jobs there that are pending. Throws only Cancelled.
std::vector<GoalHint> goal_hints(const check::Snapshot& snapshot, syntax::Span range, const std::stop_token& stop = {});

}  // namespace modulo::ide
