// The goal after each step and the answer to each query, to be shown where the step or query ends.
#pragma once

#include <stop_token>
#include <string>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "check/steps/result.hpp"
#include "ide/markup.hpp"

namespace modulo::ide {

struct GoalHint {
  syntax::Offset offset = 0;
  std::string label;
  Markup tooltip;
};

// What a `show` or an `instances` step found: the term, or the number of solutions and the first of them.
void describe_answer(const check::Answer& answer, Markup& out);

// Those that stand in `range`, in order. It runs the jobs there that are pending. Throws only Cancelled.
std::vector<GoalHint> goal_hints(const check::Snapshot& snapshot, syntax::Span range, const std::stop_token& stop = {});

// That of `show assumptions`, with a span that counts from the item. It may have to run the proofs above.
std::optional<check::Answer> assumptions_answer(const check::Item& item, const std::stop_token& stop);

}  // namespace modulo::ide
