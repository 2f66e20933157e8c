// One item as a request sees it: checked, annotated, and with a matcher for its scope. Spans count from its start.
#pragma once

#include <optional>
#include <stop_token>
#include <string>
#include <string_view>

#include "check/incremental/snapshot.hpp"
#include "check/semantic_info.hpp"
#include "check/steps/result.hpp"
#include "ide/context/block.hpp"
#include "match/matcher.hpp"

namespace modulo::ide {

using syntax::Offset;
using syntax::Span;

class ItemContext {
 public:
  // Runs the item's job if it is pending, unless told not to. Throws Cancelled.
  ItemContext(const check::Item& item, const std::stop_token& stop, bool runs_job = true);

  [[nodiscard]] const check::Item& item() const { return item_; }
  [[nodiscard]] const check::Scope& scope() const { return item_.scope(); }
  [[nodiscard]] const syntax::Tree& tree() const { return item_.tree(); }
  [[nodiscard]] const check::Notes& notes() const { return notes_; }
  [[nodiscard]] match::Matcher& matcher() { return matcher_; }
  [[nodiscard]] Budget& budget() { return budget_; }

  // Each is null if the item has none.
  [[nodiscard]] const syntax::FactItem* fact_syntax() const { return std::get_if<syntax::FactItem>(&tree().item); }
  [[nodiscard]] const syntax::Proof* proof_syntax() const { return tree().proof(); }

  // Goals are shown and steps are written in one block at a time. At first it is the one for the statement.
  void focus(Offset offset) { block_ = block_at(item_, offset); }
  [[nodiscard]] const Block& block() const { return block_; }
  [[nodiscard]] const check::ProofRecord* record() const { return block_.record; }

  // The innermost written step that holds the offset, or null.
  [[nodiscard]] const syntax::Step* step_at(Offset offset) const;
  // The record of the innermost step, or of the theorem's or case's `by`, that holds the offset. Null if none ran.
  [[nodiscard]] const check::StepRecord* record_at(Offset offset) const;
  // Empty or null where the text has an error.
  [[nodiscard]] Term term_of(syntax::NodeId node) const;
  [[nodiscard]] const Relation* relation_of(const syntax::Name& name) const;

  [[nodiscard]] std::string_view text_of(Span span) const { return span.of(item_.text()); }
  [[nodiscard]] Span absolute(Span span) const { return span.shifted(item_.span().begin); }

 private:
  const check::Item& item_;
  Budget budget_;
  match::Matcher matcher_;
  check::Notes notes_;
  Block block_;
};

// Null if there is no goal.
const tactics::Goal* first_goal(const check::GoalStack& stack);
// The line of a `calc` or `by` that holds the offset, or null.
const check::LineRecord* line_at(const check::StepRecord& step, Offset offset);
// That line as a goal, with the hypotheses that it may use. Nothing if it could not be read.
std::optional<tactics::Goal> goal_of_line(const check::LineRecord& line);

}  // namespace modulo::ide
