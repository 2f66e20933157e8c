// One proof in progress: a stack of goals, and the steps that act on the first. Every step ends in the kernel.
//
// A step that throws (StepError, LimitError, Cancelled) leaves the goals as they were. Terms given to a step must be
// ground and of the goal's sort. A fact given to a step is either citable or one of the first goal's hypotheses.
#pragma once

#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "kernel/rules/session.hpp"
#include "tactics/calc/calc_line_search.hpp"
#include "tactics/certifier.hpp"
#include "tactics/rewrite/candidates.hpp"
#include "tactics/step_error.hpp"

namespace modulo::tactics {

// What follows `by`.
struct Hints {
  std::vector<Use> uses;
  // If set, it is used instead: it proves the claim with the hypotheses of the goal, or throws.
  std::function<kernel::Theorem(const Goal&, const Claim&)> automation;
};

struct Rewritten {
  Candidate chosen;
  std::optional<Candidate> rival;  // calls for the `ambiguous` hint
  bool is_peculiar = false;
};

class Prover {
 public:
  // The matcher gives the signature and the budget, and must outlive this. The budget may be renewed between steps.
  Prover(match::Matcher& matcher, const Statement& statement);
  Prover(const Prover&) = delete;
  Prover& operator=(const Prover&) = delete;
  ~Prover();

  [[nodiscard]] std::size_t goal_count() const;
  // From 0, the first. Throws StepError (`no_goal`). The reference lasts until the next step.
  [[nodiscard]] const Goal& goal(std::size_t index = 0) const;
  // The same, for keeping: a goal that a step leaves alone stays the same object.
  [[nodiscard]] std::shared_ptr<const Goal> shared_goal(std::size_t index = 0) const;

  Rewritten rewrite(const Rewrite& request);
  void reflexivity();
  void normalise(const FactPtr& hypothesis = {});
  void symmetry();
  void transitivity(const Term& middle);
  Application apply(const Use& use, std::optional<std::size_t> subst = {});
  // The statement may hold locals. Its variables hide locals of the same name while it is being proved.
  void have(const std::string& name, const Statement& statement);
  void have(const std::string& name, const Statement& statement, const Hints& hints);
  void admit();
  // Closes the first goal by a calc of one line: `theorem … by HINTS`.
  void close_by(const Hints& hints);

  // Hides all goals but this one, which must be among them, and those that will come of it. Focuses nest.
  void focus(const std::shared_ptr<const Goal>& goal);
  // Closes the goals in focus by reflexivity and shows the others again. Or it throws `goal_left` at the first that it
  // cannot close, and the focus stays.
  void finish_focus();
  // Admits the goals in focus, and shows the others again.
  void abandon_focus();

  // Closes the remaining goals by reflexivity, or throws `goal_left` at the first that it cannot. Gives nothing if a
  // goal was admitted.
  std::optional<kernel::Theorem> qed();

  // For calc and automation.

  // Keeps the rule `evaluate` out of the certificate, at a cost in time and memory for each rewrite of `simplify`.
  void spell_out_steps() { spells_out_steps_ = true; }
  [[nodiscard]] bool spells_out_steps() const { return spells_out_steps_; }

  [[nodiscard]] match::Matcher& matcher() const;
  // It also knows the facts cited and the operators met.
  [[nodiscard]] kernel::Session& session() const;
  // A cited fact, or a hypothesis of any goal so far.
  kernel::Theorem theorem_of(const FactPtr& fact);
  // The conclusion of an application, given a theorem for each premise that did not close at once.
  kernel::Theorem theorem_of(const Application& application, std::span<const kernel::Theorem> missing = {});
  kernel::Theorem theorem_of(const Claim& claim, const std::vector<Link>& links);
  // Exactly this claim, with the first goal's hypotheses.
  kernel::Theorem prove(const Claim& claim, const Hints& hints);
  // Closes the first goal with links as for Session::chain.
  void close(std::vector<kernel::Theorem> links);
  // Replaces the first goal's claim with `rest`, such that `before`, `rest` and `after` chain to it.
  void advance(std::vector<kernel::Theorem> before, Claim rest, std::vector<kernel::Theorem> after = {});
  // Replaces a hypothesis of the first goal with `claim`, to which `before`, the hypothesis and `after` chain.
  void restate(const FactPtr& hypothesis, std::vector<kernel::Theorem> before, const Claim& claim,
               std::span<const kernel::Theorem> after = {});
  [[nodiscard]] Certifier& certifier() const;
  // Replaces the first goal with these, from whose theorems `combine` makes exactly its claim.
  void refine(std::vector<Subgoal> subgoals, ProofTree::Combine combine);

 private:
  void close_trivial_goals();

  struct State;
  std::unique_ptr<State> state_;
  bool spells_out_steps_ = false;
};

// Runs `body`, and turns the kernel's Refusal into a StepError.
template <class Body>
auto reporting_refusals(Body body) {
  try {
    return body();
  } catch (const kernel::Refusal& refusal) {
    StepError error(Reason::refused);
    error.detail = refusal.what();
    throw error;  // NOLINT(*-throw-by-value-*): it is filled in first
  }
}

// A `calc` step, a line at a time, so that each is checked even after one has failed. Only `finish` changes the goals.
class Calculation {
 public:
  Calculation(Prover& prover, Term first);  // throws only `no_goal`

  void check_start() const;
  // Whether or not it throws, the next line starts from `term`.
  void add_line(const Relation* relation, const Term& term, const Hints& hints);
  // Moves on to `term` past a line that could not be read.
  void skip_line(const Relation* relation, const Term& term);
  [[nodiscard]] const Term& last() const { return last_; }
  // Call it only if nothing above has failed or been skipped.
  void finish();

 private:
  Prover& prover_;
  Claim goal_;
  Term first_;
  Term last_;
  bool has_plain_line_ = false;
  std::vector<kernel::Theorem> lines_;
};

}  // namespace modulo::tactics
