// Takes the steps of one proof from syntax to the prover, and what comes back to diagnostics and records.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <span>

#include "check/elaborate/elaborator.hpp"
#include "check/steps/messages.hpp"
#include "check/steps/run.hpp"
#include "tactics/induction/split.hpp"
#include "tactics/prover.hpp"

namespace modulo::check {

class ProofRunner {
 public:
  ProofRunner(const Scope& scope, const syntax::Tree& tree, const Statement& statement, const ProofOptions& options,
              Budget& budget, ProofResult& result);

  void run();

 private:
  // One step while it runs.
  struct Running {
    const syntax::Step& step;
    const GoalPtr& goal;  // as the step found it
    Elaborator reader;    // under that goal
    StepRecord& record;
    Attempt& attempt;  // for the message, if the prover refuses the step
  };

  // Those that return bool say whether they succeeded, having reported why not. `perform` may also throw.

  // `block` takes the records, unless it is null. A step that holds steps calls `run_steps` with a block of its own.
  bool run_steps(std::span<const syntax::Step> steps, ProofRecord* block);
  bool run_step(const syntax::Step& step, ProofRecord* block);
  bool run_theorem_hints(const syntax::Hints& hints, ProofRecord* block);
  bool end_step(StepRecord record, bool succeeded, ProofRecord* block);
  // Reports an open goal at `span`, unless it is empty.
  void conclude(Span span);
  // After the error for a goal that is left.
  void note_open_goal(ProofRecord* block);

  // Each is defined in the file that has the name of its step.
  bool perform(const syntax::RewriteStep& step, const Running& now);
  bool perform(const syntax::InstancesStep& step, const Running& now);
  bool perform(const syntax::ApplyStep& step, const Running& now);
  bool perform(const syntax::ReflexivityStep& step, const Running& now);
  bool perform(const syntax::NormaliseStep& step, const Running& now);
  bool perform(const syntax::SymmetryStep& step, const Running& now);
  bool perform(const syntax::TransitivityStep& step, const Running& now);
  bool perform(const syntax::CalcStep& step, const Running& now);
  bool perform(const syntax::HaveStep& step, const Running& now);
  bool perform(const syntax::SimplifyStep& step, const Running& now);
  bool perform(const syntax::CongruenceStep& step, const Running& now);
  bool perform(const syntax::AdmitStep& step, const Running& now);
  bool perform(const syntax::InductionStep& step, const Running& now);
  bool perform(const syntax::CasesStep& step, const Running& now);
  bool perform(const syntax::ExtensionalityStep& step, const Running& now);
  bool perform(const syntax::AlgebraStep& step, const Running& now);
  static bool perform(const syntax::UnknownStep& /*step*/, const Running& /*now*/) { return false; }

  static const tactics::Rewrite& read_request(const syntax::FactRequest& step, const Running& now);
  static FactPtr read_target(const syntax::Target& target, const Running& now);

  // In simplify.cpp: a further line for an error at the goal that a `simplify` without `units` left, or none.
  [[nodiscard]] std::string advice_on_units(const tactics::StepError& error) const;

  // In calc.cpp.
  bool add_line(const syntax::CalcLine& written, tactics::Calculation& calculation, LineRecord& line);
  bool close_by(const syntax::Hints& written, StepRecord& record);
  tactics::Hints read_hints(const syntax::Hints& written, LineRecord& line);

  // In algebra.cpp.
  tactics::Hints algebra_hints();

  // In cases.cpp. A case that only leaves a goal does not fail: the theorem is then open.
  struct Picks;
  bool run_split(const syntax::SplitSyntax& step, tactics::Split split, const Running& now);
  Picks read_cases(const syntax::SplitSyntax& step, tactics::Split& split, const Running& now);
  bool run_written_case(const syntax::CaseSyntax& written, CaseRecord& record);
  bool run_other_cases(const syntax::SplitSyntax& step, const Picks& picks, std::span<const tactics::Case> made,
                       const Running& now);
  bool run_hinted_case(const syntax::Hints& hints, CaseRecord& record);
  // Ends the focus on a case, and reports a goal that is left at `span`, unless that is empty.
  bool conclude_case(Span span, CaseRecord& record);
  void name_case(const CaseRecord& record, std::size_t first_diagnostic);
  ProofRecord* block_of(CaseRecord& record) const { return options_.keep_record ? &record.proof : nullptr; }

  // Runs `action` on a fresh budget. A refusal is kept in `error`; `attempt` is read only then.
  bool guarded(Span span, const Attempt& attempt, std::optional<tactics::StepError>& error,
               const std::function<void()>& action);
  [[nodiscard]] Elaborator elaborator(const tactics::Goal& goal) const { return {scope_, tree_, budget_, &goal}; }
  [[nodiscard]] GoalStack goals() const;

  const Scope& scope_;
  const syntax::Tree& tree_;
  const Statement& statement_;
  ProofOptions options_;
  Budget& budget_;
  ProofResult& result_;
  match::Matcher matcher_;
  tactics::Prover prover_;
  std::size_t exhausted_budgets_ = 0;
  // What the last such step left.
  struct Simplified {
    GoalPtr goal;
    Claim claim;  // the goal's, or a hypothesis's turned round
    bool is_hypothesis = false;
    std::vector<tactics::Use> rules;
  };
  Simplified simplified_;
};

}  // namespace modulo::check
