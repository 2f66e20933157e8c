// Offers of the steps that proofs about programs are made of: `simplify`, `extensionality`, `induction` and `cases`.
#include <algorithm>
#include <unordered_set>

#include "check/scope/lookup.hpp"
#include "ide/actions/action_list.hpp"
#include "ide/actions/split_subjects.hpp"
#include "ide/actions/titles.hpp"
#include "ide/context/bounded.hpp"
#include "ide/context/trial.hpp"
#include "ide/offers/focus.hpp"
#include "ide/offers/offers.hpp"
#include "ide/offers/step_text.hpp"
#include "tactics/induction/split.hpp"
#include "term/function.hpp"

namespace modulo::ide {
namespace {

constexpr std::size_t kMostSubjects = 4;
constexpr std::size_t kMostSplitsTried = 2;
constexpr std::uint64_t kTrialSteps = 300'000;
// A trial runs the whole proof again, and an editor asks at each move of the cursor.
constexpr std::size_t kLongestProofTried = 200;

bool mentions_definition(const check::Scope& scope, const Claim& claim) {
  std::unordered_set<const Symbol*> defined;
  for (const FactPtr& fact : scope.facts()) {
    if (fact->defines != nullptr) defined.insert(fact->defines);
  }
  bool found = false;
  for (const Term& side : {claim.left, claim.right}) {
    for_each_subterm(side, [&](const Term& part) {
      found = found || defined.contains(part.symbol()) || defined.contains(part.symbol()->of);
      return !found;
    });
  }
  return found;
}

std::vector<std::string> case_patterns(const check::Scope& scope, const tactics::Goal& goal, const Term& subject) {
  const DataType& data = *scope.signature().data_type(subject.sort());
  const tactics::FieldNames names =
      tactics::field_names(scope.signature(), goal, {.subject = subject, .is_declared = check::is_declared_in(scope)});
  std::vector<std::string> patterns;
  for (std::size_t index = 0; index < names.size(); ++index) {
    std::vector<Term> fields;
    for (const Sort sort : data.field_sorts(index, subject.sort()))
      fields.push_back(Term::local(static_cast<std::uint32_t>(fields.size()), names[index][fields.size()], sort));
    patterns.push_back(pattern_text(scope, data.construct(index, subject.sort(), std::move(fields))));
  }
  return patterns;
}

class ProgramSteps {
 public:
  ProgramSteps(const ActionRequest& request, const InsertionPoint& point)
      : context_(request.context), layout_(request.layout), point_(point) {
    std::size_t steps = 0;
    for_each_step_run(*context_.item().proof(), [&](const check::StepRecord& step) { steps += 1 + step.lines.size(); });
    may_try_ = steps <= kLongestProofTried && mentions_definition(context_.scope(), point.goal.claim);
  }

  std::vector<Action> closing;  // known to close the goal
  std::vector<Action> likely;   // worth more than a rewrite that does not
  std::vector<Action> others;

  void add_simplification() {
    const std::string with_hypotheses = simplify_step();
    for (const std::string& step : {std::string("simplify"), with_hypotheses}) {
      const std::optional<Claim> result = goal_after(step);
      if (result && is_trivial(*result)) return add_closing("Simplify", {step, true, {}, true});
      const bool is_last = step == with_hypotheses;
      if (is_last && result && is_progress(*result) && !point_.sequel) {
        likely.push_back({.title = "Simplify: " + title_text(context_, *result),
                          .edits = insert_step(context_, layout_, point_, step)});
      }
      if (is_last) return;
    }
  }

  void add_extensionality() {
    const Claim& claim = point_.goal.claim;
    if (claim.relation != equality() || !is_function(claim.left.sort()) || point_.sequel) return;
    tactics::NameSupply names(check::is_declared_in(context_.scope()));
    for (const Term& local : point_.goal.locals) names.reserve(local.symbol()->name);
    std::string step = "extensionality";
    for (Sort sort = claim.left.sort(); is_function(sort); sort = sort.arguments()[1])
      step += " " + names.fresh(sort.arguments()[0]);
    likely.insert(likely.begin(), {.title = "Use " + step, .edits = insert_step(context_, layout_, point_, step)});
  }

  void add_splits(const std::vector<SplitSubject>& subjects) {
    std::vector<Action> without_induction;
    for (const SplitSubject& subject : std::span(subjects).first(std::min(subjects.size(), kMostSubjects))) {
      const std::optional<std::string> text = StepWriter(context_.scope(), point_.goal).term(subject.term);
      if (!text) continue;
      if (subject.waiting != 0) try_split(subject, *text);
      if (point_.sequel) continue;
      Action cases{.title = "Split into cases on " + title_text(context_, subject.term),
                   .edits = written_out("cases " + *text, subject.term)};
      // Inside a case, the hypothesis is more often wanted than a second induction.
      const bool is_likely = subject.waiting != 0 && (!subject.takes_induction || context_.block().path.empty());
      std::vector<Action>& list = is_likely ? likely : others;
      if (subject.takes_induction) {
        list.push_back(
            {.title = "Start an induction on " + *text, .edits = written_out("induction " + *text, subject.term)});
      }
      (subject.takes_induction ? without_induction : list).push_back(std::move(cases));
    }
    std::ranges::move(without_induction, std::back_inserter(others));
  }

 private:
  bool is_trivial(const Claim& claim) {
    bool holds = false;
    attempt(context_.budget(), kSearchSteps, [&] { holds = tactics::is_trivial(context_.matcher(), claim); });
    return holds;
  }

  bool is_progress(const Claim& result) {
    bool differs = false;
    attempt(context_.budget(), kSearchSteps, [&] {
      differs = normal_claim(context_.matcher(), result) != normal_claim(context_.matcher(), point_.goal.claim);
    });
    return differs;
  }

  // With the definitions, and the hypotheses that splits have given or, with `added`, are about to give.
  [[nodiscard]] std::string simplify_step(std::string_view added = {}) const {
    std::string names;
    for (const std::string_view name : {"this", "ih"}) {
      if (name == added || point_.goal.hypotheses.named(name)) names.append(", ").append(name);
    }
    return names.empty() ? "simplify" : "simplify definitions" + names;
  }

  // Nothing if the step fails.
  std::optional<Claim> goal_after(const std::string& step) {
    if (!may_try_) return std::nullopt;
    const Trial trial = try_edits(context_, insert_step(context_, layout_, point_, step), kTrialSteps);
    const check::StepRecord* ran = trial.changed_step();
    if (ran == nullptr || ran->failed || !trial.changed.contains(ran->span)) return std::nullopt;
    if (!std::ranges::all_of(ran->cases, &check::CaseRecord::is_proved)) return std::nullopt;
    const Claim& claim = point_.goal.claim;
    return ran->after.count < ran->before.count ? Claim{claim.left, equality(), claim.left}
                                                : first_goal(ran->after)->claim;
  }

  void add_closing(const std::string& title, const NewStep& step) {
    if (auto action = closing_action(context_, point_, title, place_step(context_, layout_, point_, step)))
      closing.push_back(std::move(*action));
  }

  void try_split(const SplitSubject& subject, const std::string& text) {
    if (!closing.empty() || splits_tried_++ >= kMostSplitsTried) return;
    const bool is_variable = subject.term.symbol()->kind == Symbol::Kind::local;
    const std::string head = subject.takes_induction ? "induction" : "cases";
    const std::string step = head + " " + text + " by " +
                             simplify_step(subject.takes_induction ? "ih"
                                           : is_variable           ? ""
                                                                   : "this");
    if (goal_after(step))
      add_closing("Prove by " + head + " on " + title_text(context_, subject.term), {step, false, {}, true});
  }

  // The step with a line for each case. An `admit` gives way to it.
  [[nodiscard]] std::vector<Edit> written_out(std::string step, const Term& subject) const {
    const std::string new_line = layout_.line_end() + layout_.step_indentation();
    for (const std::string& pattern : case_patterns(context_.scope(), point_.goal, subject))
      step.append(new_line).append("case ").append(pattern);
    const Block& block = context_.block();
    const bool replaces = point_.stopgap != nullptr && point_.stopgap->is<syntax::AdmitStep>();
    const bool is_last = replaces ? point_.stopgap == &block.steps.back() : point_.ends_block;
    if (block.written_case != nullptr || !is_last) step += new_line + "end";
    return replaces ? layout_.replace(point_.stopgap->span, step) : insert_step(context_, layout_, point_, step);
  }

  ItemContext& context_;
  const Layout& layout_;
  const InsertionPoint& point_;
  bool may_try_ = false;
  std::size_t splits_tried_ = 0;
};

}  // namespace

void add_program_steps(const ActionRequest& request, const InsertionPoint& point, const Term& selected,
                       std::vector<Action>& actions) {
  if (point.calc != nullptr) return;
  ItemContext& context = request.context;
  ProgramSteps steps(request, point);
  attempt(context.budget(), kRequestSteps, [&] {
    if (tactics::is_trivial(context.matcher(), point.goal.claim)) return;
    if (selected) {
      if (auto subject = split_subject(context.scope().signature(), selected)) steps.add_splits({*subject});
      return;
    }
    steps.add_simplification();
    steps.add_extensionality();
    steps.add_splits(split_subjects(context.scope(), point.goal));
  });
  // The split that is there has been started already.
  if (point.stopgap != nullptr && point.stopgap->split() != nullptr) {
    steps.likely.clear();
    steps.others.clear();
  }
  const auto first_open = std::ranges::find(actions, false, &Action::closes);
  if (first_open == actions.begin() && !steps.closing.empty()) steps.closing.front().is_preferred = !point.sequel;
  steps.closing.insert(steps.closing.end(), steps.likely.begin(), steps.likely.end());
  actions.insert(first_open, steps.closing.begin(), steps.closing.end());
  actions.insert(actions.end(), steps.others.begin(), steps.others.end());
}

}  // namespace modulo::ide
