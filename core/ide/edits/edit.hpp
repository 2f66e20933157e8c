// A change to a text. Lists of them are in order, and do not overlap.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "syntax/text/span.hpp"

namespace modulo::ide {

struct Edit {
  syntax::Span span;
  std::string text;

  bool operator==(const Edit&) const = default;
};

// The least span that holds `part` and all the edits.
syntax::Span hull(syntax::Span part, const std::vector<Edit>& edits);
// What the edits make of a part of the text, which must hold them.
std::string edited_text(std::string_view text, syntax::Span part, const std::vector<Edit>& edits);
std::string edited_text(std::string_view text, const std::vector<Edit>& edits);

}  // namespace modulo::ide
