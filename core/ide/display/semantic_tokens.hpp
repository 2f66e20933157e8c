// What each word and symbol is, for colouring. Nothing here waits for a proof.
#pragma once

#include <cstdint>
#include <stop_token>
#include <vector>

#include "check/incremental/snapshot.hpp"

namespace modulo::ide {

struct SemanticToken {
  enum class Kind : std::uint8_t {
    keyword,
    number,
    library,
    sort,
    sort_variable,
    constant,
    function,
    op,
    relation,
    variable,
    fact,
    hypothesis,
    path,
    comment,
  };

  syntax::Span span;  // within one line
  Kind kind = Kind::keyword;
  bool declares = false;
  bool is_built_in = false;  // declared in the library
};

// Those that overlap `range`, in order. Punctuation and unknown names are left out.
// Throws only Cancelled.
std::vector<SemanticToken> semantic_tokens(const check::Snapshot& snapshot, syntax::Span range,
                                           const std::stop_token& stop = {});

}  // namespace modulo::ide
