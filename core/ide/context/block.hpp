// The steps that work on one goal: a theorem's whole proof, or one case of an `induction` or `cases` in it.
#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "check/incremental/snapshot.hpp"
#include "check/steps/result.hpp"

namespace modulo::ide {

struct CaseOfStep {
  const check::StepRecord* step = nullptr;
  const check::CaseRecord* chosen = nullptr;
};

struct Block {
  const check::ProofRecord* record = nullptr;  // null if the proof has not run
  const syntax::CaseSyntax* written_case = nullptr;
  std::vector<CaseOfStep> path;          // the cases that it is in, outermost first
  const syntax::Hints* hints = nullptr;  // a `by` in place of steps
  bool takes_steps = false;              // it is a `proof`, or a case without `by`
  syntax::Span head;                     // `proof`, or `case` with its pattern
  std::span<const syntax::Step> steps;
  std::optional<syntax::Span> closer;  // the word after it: `qed`, `end` or the next `case`
};

// The innermost one at an offset of the item. The blank lines after a case belong to it. In the statement, and after
// the last case of a step, it is the first case that is not proved.
Block block_at(const check::Item& item, syntax::Offset offset);

// Of the step that holds the offset, in a written case if it can. Null if there is none.
const check::StepRecord* innermost_record(const check::ProofResult* result, syntax::Offset offset);

// In the order of the text, with those of written cases.
void for_each_step_run(const check::ProofResult& result, const std::function<void(const check::StepRecord&)>& visit);

// The record of a written case. Null if it did not run.
const check::CaseRecord* record_of_case(const check::StepRecord& step, const syntax::CaseSyntax& written);

}  // namespace modulo::ide
