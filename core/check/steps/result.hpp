// What running one proof or one query gives. Spans count from the item's first byte. Nothing points into a Scope.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "check/diagnostic.hpp"
#include "check/steps/listing.hpp"
#include "kernel/rules/theorem.hpp"
#include "tactics/step_error.hpp"

namespace modulo::check {

// Of a query, or of an `instances` step. It holds a term, a listing or assumptions.
struct Answer {
  Span span;
  std::optional<std::string> term;
  std::optional<Listing> listing;
  std::optional<std::vector<std::string>> assumptions;  // only in Report::assumptions
};

using GoalPtr = std::shared_ptr<const tactics::Goal>;

inline constexpr std::size_t kMaxRecordedGoals = 64;

struct GoalStack {
  std::vector<GoalPtr> goals;  // the first ones, up to kMaxRecordedGoals
  std::size_t count = 0;
};

// A line of a `calc`, or the one line that `by HINTS` stands for.
struct LineRecord {
  Span span;                        // from its relation, or from `by`, on
  GoalPtr goal;                     // whose locals and hypotheses it may use: for `have … by`, the statement's own
  Claim claim;                      // a part that could not be read is empty
  std::vector<tactics::Use> hints;  // as written, with rule lists expanded
  bool holds = false;
  std::optional<tactics::StepError> error;
};

struct CaseRecord;

struct StepRecord {
  Span span;
  GoalStack before;
  GoalStack after;  // as before, if it failed
  bool failed = false;
  std::optional<tactics::StepError> error;  // if the prover refused it; for `no-match`, it says what would match
  // `rewrite`, `instances` and `apply` (which sets `use` and `subst`), once their names and terms are resolved.
  std::optional<tactics::Rewrite> request;
  FactPtr target;             // the hypothesis that it acts on, if any
  bool is_ambiguous = false;  // tactics::choose_candidate and tactics::find_rival give the instances behind it
  Term term;                  // of `transitivity`, `induction` or `cases`, or the first of `calc`
  std::vector<LineRecord> lines;
  // `induction` and `cases`: those written with `case`, in the order of the text, and then the others.
  std::vector<CaseRecord> cases;
};

// For the editor.
struct ProofRecord {
  GoalPtr start;
  // Those that ran, parallel to syntax::Proof::steps; only the last can have failed. A theorem's `by HINTS` is one
  // step of one line. A theorem with no proof has none.
  std::vector<StepRecord> steps;
  // What `qed` (or the end of the text) meets, with goals that are already trivial. Empty after a failed step.
  GoalStack remaining;
  GoalPtr open_goal;  // the first of those that is not trivial
};

// One goal that `induction` or `cases` made. A written `case` that picks none has no pattern and no start.
struct CaseRecord {
  enum class Kind : std::uint8_t {
    written,  // `proof.steps` are parallel to the steps of its block
    hinted,   // left to `by HINTS`, which are one step of one line
    omitted,  // it has no steps, and `proof.open_goal` is set unless it holds modulo the laws
  };

  Kind kind = Kind::omitted;
  Span span;     // from `case` to the end of its steps; or the hints; or the first line of the step
  Term pattern;  // on locals of `proof.start`
  ProofRecord proof;
  bool is_proved = false;  // or admitted
};

// Before asking what the theorem rests on.
enum class ProofStatus : std::uint8_t { proved, open, failed };

struct ProofResult {
  ProofStatus status = ProofStatus::failed;
  std::vector<Diagnostic> diagnostics;         // in the order of the text, without the tree's own
  std::vector<Answer> answers;                 // of `instances` steps
  std::vector<FactPtr> uses;                   // the axioms and theorems cited, in order of first use
  std::vector<const Symbol*> operators;        // those that the kernel met
  std::optional<kernel::Theorem> certificate;  // on request, if proved
  std::optional<ProofRecord> record;           // on request
};

// None if the proof has not run, or kept no record.
inline std::span<const StepRecord> steps_run(const ProofResult* result) {
  return result != nullptr && result->record ? std::span(result->record->steps) : std::span<const StepRecord>();
}

// Those of the innermost written case whose steps have begun at the offset, or else of the proof.
inline std::span<const StepRecord> steps_at(const ProofResult* result, Offset offset) {
  for (std::span<const StepRecord> steps = steps_run(result);;) {
    const auto later =
        std::ranges::partition_point(steps, [&](const StepRecord& step) { return step.span.begin <= offset; });
    if (later == steps.begin()) return steps;
    const std::vector<CaseRecord>& cases = std::prev(later)->cases;
    const auto inner = std::ranges::find_if(cases, [&](const CaseRecord& one) {
      return one.kind == CaseRecord::Kind::written && one.span.touches(offset) && !one.proof.steps.empty() &&
             one.proof.steps.front().span.begin <= offset;
    });
    if (inner == cases.end()) return steps;
    steps = inner->proof.steps;
  }
}

struct QueryResult {
  std::vector<Diagnostic> diagnostics;  // without the tree's own
  std::optional<Answer> answer;         // none after an error, except for a listing that `limit` cut short
};

}  // namespace modulo::check
