// The goals that a cursor in a theorem stands at.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "ide/context/insertion_point.hpp"

namespace modulo::ide {

enum class GoalKind : std::uint8_t { statement, proof, calc };

struct CursorGoal {
  tactics::Goal goal;
  CaseOfStep own_case;  // if it is one of a step's cases, which lie within the context's block
};

struct CursorGoals {
  GoalKind kind = GoalKind::proof;
  std::vector<CursorGoal> goals;
  std::size_t count = 0;                           // with those that were not recorded
  std::optional<InsertionPoint> point;             // where a step for the first goal can go
  const syntax::CalcLine* failing_line = nullptr;  // if the first goal is that line
  std::string message;
};

// The theorem that a cursor is in, or null.
const check::Item* theorem_at(const check::Snapshot& snapshot, Offset cursor);
// The cursor counts from the start of the file, and the context is focused on it. Nothing if the statement has an
// error.
std::optional<CursorGoals> cursor_goals(ItemContext& context, const Layout& layout, Offset cursor);

}  // namespace modulo::ide
