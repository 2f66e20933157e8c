// Checking a theorem as an edit would leave it, before the edit is offered.
#pragma once

#include <cstdint>
#include <vector>

#include "ide/context/item_context.hpp"
#include "ide/edits/edit.hpp"

namespace modulo::ide {

struct Trial {
  check::ProofResult result;
  Span changed;  // from the first edit to the last, counting as the result's spans do

  // The last step that ran and that overlaps the change, at any depth. Null if there is none.
  [[nodiscard]] const check::StepRecord* changed_step() const;
  // Whether the line of that step, or its `by`, in which the change ends, holds.
  [[nodiscard]] bool changed_line_holds() const;
};

// There must be an edit, and none may change the statement. Each step may do that much work.
Trial try_edits(ItemContext& context, const std::vector<Edit>& edits, std::uint64_t steps);

}  // namespace modulo::ide
