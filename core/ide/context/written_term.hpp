// A subterm as it stands in the text, and what the text around it means for it.
#pragma once

#include <optional>
#include <vector>

#include "ide/context/item_context.hpp"

namespace modulo::ide {

struct WrittenTerm {
  syntax::NodeId node = syntax::kNone;  // for a stretch of operands, their chain
  syntax::NodeId root = syntax::kNone;
  Span span;
  Term term;
  Term context;  // the root's term, with a hole for this one
  Position position;
};

// From the node's parent up to its root.
std::vector<syntax::NodeId> ancestors(const syntax::Tree& tree, syntax::NodeId node);
// Without the parentheses and annotations around it.
syntax::NodeId unwrapped(const syntax::Tree& tree, syntax::NodeId node);
// The nearest application that holds the node, or else the node itself.
syntax::NodeId enclosing_application(const syntax::Tree& tree, syntax::NodeId node);

// Nothing for a sort, or for a term with an error.
std::optional<WrittenTerm> written_term(const ItemContext& context, syntax::NodeId node);
// For a node that has no term because of an error elsewhere in its statement: it is read alone, under the item's own
// `forall`. Empty if that fails too.
Term term_read_alone(ItemContext& context, syntax::NodeId node);
// The smallest subterm that covers a selection. That may be a stretch of an associative operator's operands.
std::optional<WrittenTerm> selected_term(const ItemContext& context, Span selection);

// The two terms around the relation written at `relation`, in a statement or a calc.
std::optional<Claim> written_claim(const ItemContext& context, Span relation);

}  // namespace modulo::ide
