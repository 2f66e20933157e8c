// The parts of a hover that say what a name is.
#pragma once

#include "ide/context/item_context.hpp"
#include "ide/markup.hpp"

namespace modulo::ide {

// Its declaration, its comment and the file it comes from; for an operator, also its laws and morphisms.
void describe_reference(ItemContext& context, const check::Reference& reference, Markup& out);
void describe_symbol(const ItemContext& context, const Symbol* symbol, Markup& out);

// Nothing for the file of the context.
void describe_file(const ItemContext& context, const std::string& file, Markup& out);

void describe_comment(std::string_view comment, Markup& out);

// The comment that heads a file.
void describe_heading(const check::Snapshot& file, Markup& out);

}  // namespace modulo::ide
