// The place of the word being typed. To learn what belongs there, the item is read again with a stand-in for that
// word, so completion knows no grammar and no sort rules of its own.
#pragma once

#include <memory>
#include <optional>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "check/steps/result.hpp"

namespace modulo::ide {

// What the checker knows on reaching a gap.
struct GapMeaning {
  check::GoalPtr goal;      // inside a proof; for `by`, its claim is the line to justify
  bool is_reached = false;  // if not, `goal` is an earlier one, good only for its names
  Sort expected;            // of a term; its variables stand for any sort
};

class Gap {
 public:
  // `word` is in the snapshot's text, after the start of the item.
  Gap(const check::Item& item, syntax::Span word, std::stop_token stop);

  [[nodiscard]] const check::Item& item() const { return item_; }
  // The tree of the item up to the gap, and the part that a name would play there.
  [[nodiscard]] const syntax::Tree& tree() const { return *tree_; }
  [[nodiscard]] const syntax::Token& token() const { return token_; }
  // The tokens before the gap, without comments, and the text of one of them.
  [[nodiscard]] const std::vector<syntax::Token>& earlier() const { return earlier_; }
  [[nodiscard]] std::string_view text_of(const syntax::Token& token) const { return token.span.of(lead_); }
  [[nodiscard]] bool follows(std::string_view word) const { return text_of(earlier_.back()) == word; }

  // Null unless the gap is in a step, after its word.
  [[nodiscard]] const syntax::Step* step() const;
  [[nodiscard]] bool is_in_proof() const;
  [[nodiscard]] bool is_after_operand() const;
  // Whether the text before the gap is a theorem with its whole statement.
  [[nodiscard]] bool ends_statement() const;
  // Whether a syntax error before the gap keeps the parser from reaching it.
  [[nodiscard]] bool is_after_error() const;
  [[nodiscard]] bool takes(std::string_view word, syntax::Role role) const;

  // In the right side of an equation: the variables of its left side.
  [[nodiscard]] std::vector<std::string> pattern_variables() const;

  // Runs the proof up to the gap.
  [[nodiscard]] GapMeaning meaning() const;
  // Outside a proof: whether this name in the gap would be a sort error.
  [[nodiscard]] bool is_ill_sorted(std::string_view name) const;

 private:
  [[nodiscard]] std::shared_ptr<const syntax::Tree> parse_with(std::string_view filling) const;
  [[nodiscard]] std::string closing_brackets() const;
  [[nodiscard]] Sort expected_by(const std::vector<check::Diagnostic>& diagnostics) const;
  [[nodiscard]] GapMeaning meaning_in_proof() const;
  void find_ending(std::string_view written);

  const check::Item& item_;
  std::stop_token stop_;
  std::string lead_;    // the item's text before the gap
  std::string ending_;  // what makes the term in the gap part of something whole
  std::shared_ptr<const syntax::Tree> tree_;
  syntax::Token token_;
  std::vector<syntax::Token> earlier_;
};

}  // namespace modulo::ide
