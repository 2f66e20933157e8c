// Takes the steps of one proof from syntax to the prover, and what comes back to diagnostics and records.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>

#include "check/elaborate/elaborator.hpp"
#include "check/steps/messages.hpp"
#include "check/steps/run.hpp"
#include "tactics/prover.hpp"

namespace modulo::check {

class ProofRunner {
 public:
  ProofRunner(const Scope& scope, const syntax::Tree& tree, const Statement& statement, const ProofOptions& options,
              Budget& budget, ProofResult& result);

  void run();

 private:
  // Those that return bool say whether they succeeded, having reported why not.

  bool run_steps(const syntax::Proof& proof);
  bool run_step(const syntax::Step& step);
  bool run_theorem_hints(const syntax::Hints& hints);
  bool end_step(StepRecord record, bool succeeded);
  bool perform(const syntax::Step& step, const GoalPtr& goal, StepRecord& record);
  void rewrite(const syntax::Step& step, StepRecord& record);
  void list_instances(const syntax::Step& step, const tactics::Goal& goal, const tactics::Rewrite& request);
  // Reports an open goal at `span`, unless it is empty.
  void conclude(Span span);

  // In calc.cpp.
  bool calculate(const syntax::Step& step, const GoalPtr& goal, StepRecord& record);
  bool add_line(const syntax::CalcLine& written, tactics::Calculation& calculation, LineRecord& line);
  bool close_by(const syntax::Hints& written, StepRecord& record);
  tactics::Hints read_hints(const syntax::Hints& written, LineRecord& line);

  // Runs `action` on a fresh budget. A refusal is kept in `error`; `attempt` is read only then.
  bool guarded(Span span, const Attempt& attempt, std::optional<tactics::StepError>& error,
               const std::function<void()>& action);
  [[nodiscard]] Elaborator elaborator(const tactics::Goal& goal) const { return {scope_, tree_, budget_, &goal}; }
  [[nodiscard]] GoalStack goals() const;

  const Scope& scope_;
  const syntax::Tree& tree_;
  ProofOptions options_;
  Budget& budget_;
  ProofResult& result_;
  match::Matcher matcher_;
  tactics::Prover prover_;
  std::size_t exhausted_budgets_ = 0;
};

}  // namespace modulo::check
