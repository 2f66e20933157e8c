// Quick fixes and refactorings. Spans count from the start of the snapshot's text.
#pragma once

#include <cstdint>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "ide/edits/edit.hpp"

namespace modulo::ide {

struct Action {
  enum class Kind : std::uint8_t { quick_fix, rewrite };  // `quickfix` and `refactor.rewrite`

  Kind kind = Kind::quick_fix;
  std::string title;        // plain text, on one line
  std::vector<Edit> edits;  // in the order of the text, and apart from each other
  bool is_preferred = false;
  std::optional<syntax::Span> fixes;  // the span of the diagnostic or law hint that it answers
  bool searches = false;              // it has no edits yet: `find_proof` makes them, once the user has chosen it
  bool closes = false;                // it is known to prove the goal or calc line

  bool operator==(const Action&) const = default;
};

struct ActionKinds {
  bool quick_fix = true;
  bool rewrite = true;
  bool search = false;  // whether to list "Find a proof" among those
};

// For a selection, or a cursor if the span is empty; best first. Runs the job of the item there if that is still
// pending, and no other. Throws only Cancelled.
std::vector<Action> code_actions(const check::Snapshot& snapshot, syntax::Span selection, ActionKinds kinds = {},
                                 const std::stop_token& stop = {});

}  // namespace modulo::ide
