// Scripts with a cursor `‸` or a selection `«…»` in them.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "check/checker.hpp"
#include "ide/actions/actions.hpp"

namespace modulo::ide::testing {

// A semiring with opposites and a few plain symbols, and no facts.
inline const std::string kRing = R"(sort T
const 0 1 a b c d : T
# Addition.
op + : T, T -> T  infixl 50  assoc comm unit 0
op * : T, T -> T  infixl 60  assoc unit 1
op - : T -> T  prefix 70
op f : T -> T
op g : T -> T
)";

// An ordered sort whose laws hold only up to `==`.
inline const std::string kOrder = R"(sort Q
const 0 a b c : Q
op + : Q, Q -> Q  infixl 50
op - : Q -> Q  prefix 70
op numerator : Q -> Q
relation == : Q  equivalence
relation <= : Q  preorder over ==
relation < : Q
proper + : ==, == -> ==
instance + : assoc comm unit 0 for ==
proper + : <=, <= -> <=
proper - : flip <= -> <=
)";

using Titles = std::vector<std::string>;

class Marked {
 public:
  // Only `body` is marked, and only it is returned after an edit.
  Marked(const std::string& preamble, std::string body);

  [[nodiscard]] const check::Snapshot& snapshot() const { return *snapshot_; }
  [[nodiscard]] syntax::Span selection() const { return selection_; }

  // As plain text; empty if there is none.
  [[nodiscard]] std::string hover() const;
  [[nodiscard]] std::vector<Action> actions(ActionKinds kinds = {}) const;
  [[nodiscard]] Titles titles(std::string_view prefix = "") const;
  // The body after the first action whose title starts so.
  [[nodiscard]] std::string after(std::string_view prefix) const;
  // The codes of the diagnostics after that action, joined by spaces.
  [[nodiscard]] std::string codes_after(std::string_view prefix) const;

 private:
  std::string preamble_;
  check::SnapshotPtr snapshot_;
  syntax::Span selection_;
};

std::string applied(std::string text, const std::vector<Edit>& edits);
std::string codes_of(const check::Snapshot& snapshot);

}  // namespace modulo::ide::testing
