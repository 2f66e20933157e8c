// The goals at a cursor, as text for a panel.
#pragma once

#include <cstddef>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "ide/goals/cursor_goals.hpp"

namespace modulo::ide {

struct NamedText {
  std::string name;
  std::string text;
};

struct ShownCase {
  std::string subject;
  std::string pattern;
};

// Its spans count in `text`.
struct ShownGoal {
  std::vector<ShownCase> cases;       // that it is in, outermost first
  std::vector<NamedText> hypotheses;  // oldest first, without hidden ones
  std::string text;
  std::vector<Span> subterms;
  std::vector<Span> differences;
};

struct GoalView {
  std::string theorem;
  Span name_span;  // in the file
  GoalKind kind = GoalKind::proof;
  std::vector<ShownGoal> goals;
  std::size_t count = 0;
  std::string message;
};

// Nothing outside a theorem. Throws only Cancelled.
std::optional<GoalView> goal_view(const check::Snapshot& snapshot, Offset cursor, const std::stop_token& stop = {});

}  // namespace modulo::ide
