// Places in the context's block where a step or a calc line can go, each with the goal that it would meet.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ide/actions/actions.hpp"
#include "ide/edits/layout.hpp"

namespace modulo::ide {

struct InsertionPoint {
  tactics::Goal goal;
  Offset anchor = 0;                   // of a step in a written proof: it goes after this
  std::size_t trivial_goals = 0;       // before `goal`; each needs a `reflexivity` first
  const syntax::Step* calc = nullptr;  // if set, it is for a line of this calc
  std::size_t lines_before = 0;
  bool ends_block = false;
  const syntax::Step* stopgap = nullptr;  // the next step, if it fails or is an `admit`
  std::size_t steps_before = 0;
  std::optional<Span> sequel;  // if set, a step or line that closes the goal replaces this

  // Of `calc`, which must be set.
  [[nodiscard]] const std::vector<syntax::CalcLine>& lines() const { return calc->calc().lines; }
};

// The item on the first of these lines. The blank lines after a proof that lacks its `qed` are still inside it.
const check::Item* item_for(const check::Snapshot& snapshot, Span lines);

// Where the first `count` steps end.
Offset end_of_steps(const Block& block, std::size_t count);

// What a step that is asked for at `offset`, after those, goes after: it stays below the comments above the offset.
Offset anchor_at(const Block& block, const Layout& layout, std::size_t count, Offset offset);
// Between the first `done` steps of a written proof and the rest. An unfinished calc is continued.
std::optional<InsertionPoint> next_point(const ItemContext& context, std::size_t done, Offset anchor);
// After the first `kept` lines of the calc that is step number `index`.
std::optional<InsertionPoint> calc_point(const ItemContext& context, std::size_t index, std::size_t kept);

// Where the open goal of a theorem can be worked on. A `by` that fails counts as open, and gives way to a proof.
std::optional<InsertionPoint> open_point(const ItemContext& context, const Layout& layout);
// For an offset inside a written proof: the point after the step or line there, and then the one before it.
// On a calc line that fails, they come the other way round.
std::vector<InsertionPoint> points_near(const ItemContext& context, const Layout& layout, Offset offset);

// The later lines of the point's calc, or the steps that go on to deal with its goal if they all run.
// Nothing if that is only an `admit` or a line that fails, as those give way in any case.
std::optional<Span> sequel_of(const ItemContext& context, const InsertionPoint& point);

// The edits that put one step there. The point must not be in a calc.
std::vector<Edit> insert_step(const ItemContext& context, const Layout& layout, const InsertionPoint& point,
                              const std::string& step);
struct NewStep {
  std::string text;
  bool is_rewrite = false;
  FactPtr fact;
  bool finishes = false;
};
// As `insert_step`, but the point's stopgap gives way if the step makes it needless or is a new attempt at it.
std::vector<Edit> place_step(const ItemContext& context, const Layout& layout, const InsertionPoint& point,
                             const NewStep& step);
// Likewise for a calc line, which may take the place of a last line that fails or is half written.
std::vector<Edit> place_line(const ItemContext& context, const Layout& layout, const InsertionPoint& point,
                             const CalcRow& row, bool closes);
// Whether an edit at this point should supply a missing `qed`.
bool needs_qed(const ItemContext& context, const InsertionPoint& point);

}  // namespace modulo::ide
