// "Find a proof": the search behind an Action whose `searches` is set.
#pragma once

#include <functional>
#include <stop_token>
#include <string>
#include <vector>

#include "ide/actions/actions.hpp"

namespace modulo::ide {

struct FoundProof {
  std::vector<Edit> edits;  // with them, the checker has accepted every new line
  std::string failure;      // if there are none: why, for the user
};

// For the selection at which the action was offered. It may spend the snapshot's budget. Throws only Cancelled.
FoundProof find_proof(const check::Snapshot& snapshot, syntax::Span selection, const std::stop_token& stop = {},
                      const std::function<void(unsigned percent)>& report = {});

}  // namespace modulo::ide
