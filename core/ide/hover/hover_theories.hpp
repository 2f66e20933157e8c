// What a hover says of a theory's name.
#pragma once

#include "ide/context/item_context.hpp"
#include "ide/markup.hpp"

namespace modulo::ide {

// Its parameters, with their images if the item is an instance, its assumptions and its comment.
void describe_theory(const ItemContext& context, const check::Theory& theory, Markup& out);

}  // namespace modulo::ide
