// A name stands for a fact and for its copies in the instances of its theory. A hover shows those that matter.
#pragma once

#include <vector>

#include "ide/context/item_context.hpp"
#include "ide/markup.hpp"

namespace modulo::ide {

// Of the facts of the name at this reference: those that the step or instance there takes, or else those at the sorts
// of its goal. None if nothing tells them apart.
std::vector<FactPtr> facts_in_use(ItemContext& context, const check::Reference& reference);

// Which instance made a declaration, or else for which sorts a fact or rule list has been copied.
void describe_copying(const ItemContext& context, const check::Declaration& declaration, Markup& out);

}  // namespace modulo::ide
