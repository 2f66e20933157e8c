// What a file declares, as written: a declaration with an error is listed too.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "syntax/walk.hpp"

namespace modulo::ide {

struct OutlineEntry {
  std::optional<syntax::DeclaredName::Kind> kind;  // none for a case
  std::string name;
  std::string detail;  // its signature or statement, on one short line
  syntax::Span whole;
  syntax::Span name_span;
  bool is_local = false;              // a hypothesis, a case or an instance
  std::optional<std::size_t> parent;  // the number of the theory, theorem, case or data type that it is in
};

// In the order of the text.
std::vector<OutlineEntry> outline(const check::Snapshot& snapshot);

// How well a name fits what was typed, ignoring ASCII case: lower is better. Nothing unless it holds the query's
// characters in order.
std::optional<int> search_rank(std::string_view query, std::string_view name);

}  // namespace modulo::ide
