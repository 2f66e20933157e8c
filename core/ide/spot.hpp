// Places in a theorem where a step or a calc line can go, each with the goal that it would meet.
#pragma once

#include <vector>

#include "ide/actions.hpp"
#include "ide/layout.hpp"

namespace modulo::ide {

struct Spot {
  prove::Goal goal;
  Offset anchor = 0;                   // of a step in a written proof: it goes after this
  std::size_t trivial_goals = 0;       // before `goal`; each needs a `reflexivity` first
  const syntax::Step* calc = nullptr;  // if set, it is for a line of this calc
  std::size_t lines_before = 0;
  bool ends_proof = false;
};

// Where the open goal of a theorem can be worked on. A `by` that fails counts as open, and gives way to a proof.
std::optional<Spot> open_spot(const Site& site, const Layout& layout);
// For an offset inside a written proof: the spot after the step or line there, and then the one before it.
std::vector<Spot> spots_near(const Site& site, const Layout& layout, Offset offset);

// The edits that put one step there. The spot must not be in a calc.
std::vector<Edit> insert_step(const Site& site, const Layout& layout, const Spot& spot, const std::string& step);
// Whether an edit at this spot should supply a missing `qed`.
bool needs_qed(const Site& site, const Spot& spot);

}  // namespace modulo::ide
