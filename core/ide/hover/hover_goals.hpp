// The parts of a hover that speak of a proof's goals. Offsets count from the start of the item.
#pragma once

#include <optional>

#include "ide/context/item_context.hpp"
#include "ide/markup.hpp"

namespace modulo::ide {

// For a step, `by`, `proof` or `qed`: the goals there. Returns the span of what it described.
std::optional<Span> describe_step(const ItemContext& context, Offset offset, Markup& out);
// How many instances a fact that is named at `offset` has in the goal there.
void describe_instances(ItemContext& context, const FactPtr& fact, Offset offset, Markup& out);

}  // namespace modulo::ide
