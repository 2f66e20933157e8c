// Second thoughts on an item's syntax errors: where a habit from elsewhere explains one, it says what to write.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "syntax/grammar/notation.hpp"
#include "syntax/tree.hpp"

namespace modulo::syntax {

// `parse_item`, for errors that a person will read. A correction is offered only if it parses.
Tree parse_and_explain(std::string_view item, const Notation& notation);

// `g a b`, which is written `g(a, b)`.
struct BareCall {
  Span head;
  Span span;
  std::string text;
};
// The one that made parsing stop at `fault`.
std::optional<BareCall> bare_call_at(std::string_view item, const Notation& notation, const Tree& tree, Span fault);

}  // namespace modulo::syntax
