#include "ide/edits/edit.hpp"

#include <algorithm>

namespace modulo::ide {

syntax::Span hull(syntax::Span part, const std::vector<Edit>& edits) {
  if (edits.empty()) return part;
  return {std::min(part.begin, edits.front().span.begin), std::max(part.end, edits.back().span.end)};
}

std::string edited_text(std::string_view text, syntax::Span part, const std::vector<Edit>& edits) {
  std::string result;
  for (const Edit& edit : edits) {
    result.append(syntax::Span{part.begin, edit.span.begin}.of(text)).append(edit.text);
    part.begin = edit.span.end;
  }
  return result.append(part.of(text));
}

std::string edited_text(std::string_view text, const std::vector<Edit>& edits) {
  return edited_text(text, {0, syntax::length_of(text)}, edits);
}

}  // namespace modulo::ide
