// What could be written at the cursor, best first.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "ide/markup.hpp"

namespace modulo::ide {

inline constexpr std::size_t kMaxCompletions = 300;

struct Completion {
  enum class Kind : std::uint8_t {
    keyword,
    library,
    file,
    folder,
    sort,
    constant,
    function,
    op,
    relation,
    variable,
    fact,
    hypothesis,
    rules,
  };

  Kind kind = Kind::keyword;
  std::string label;   // also the text to insert
  std::string detail;  // its sort, signature or statement
  std::string remark;  // what a fact would do here, as in "closes the goal"
  Markup documentation;
};

struct Completions {
  syntax::Span word;  // the name that the cursor is in or just after; if there is none, empty at the cursor
  std::vector<Completion> ranked;
  // If not, there were too many, and the list holds only the best of those that fit the letters before the cursor.
  bool is_whole = true;
};

// What is written of the path of an import or a theory up to the cursor, if that is inside its quotes.
std::optional<syntax::Span> import_path_before(const check::Snapshot& snapshot, syntax::Offset cursor);

// `unasked` is for a list that would pop up by itself after a space: it is empty unless a fact, library or theory must
// follow. Throws only Cancelled.
Completions complete(const check::Snapshot& snapshot, syntax::Offset cursor, bool unasked = false,
                     const std::stop_token& stop = {});

}  // namespace modulo::ide
