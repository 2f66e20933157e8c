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
  syntax::DeclaredName::Kind kind{};
  std::string name;
  std::string detail;  // its signature or statement, on one short line
  syntax::Span whole;
  syntax::Span name_span;
  std::optional<std::size_t> parent;  // for a `have`, the number of its theorem's entry
};

// In the order of the text.
std::vector<OutlineEntry> outline(const check::Snapshot& snapshot);

// How well a name fits what was typed, ignoring ASCII case: lower is better. Nothing unless it holds the query's
// characters in order.
std::optional<int> search_rank(std::string_view query, std::string_view name);

}  // namespace modulo::ide
