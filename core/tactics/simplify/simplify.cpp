#include "tactics/simplify/simplify.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "engine/engine.hpp"
#include "tactics/certifier.hpp"
#include "tactics/matching.hpp"
#include "tactics/simplify/closed_terms.hpp"
#include "tactics/simplify/elementary_proof.hpp"
#include "tactics/simplify/general_simplifier.hpp"
#include "tactics/simplify/ordered_rewriting.hpp"
#include "tactics/simplify/rule_selection.hpp"

namespace modulo::tactics {
namespace {

std::vector<kernel::Theorem> certify_side(Prover& prover, const Derivation& derivation, Side side);

// Links that lead from a claim's left side to a simpler claim, and from that to its right side.
struct Simplification {
  std::vector<kernel::Theorem> before;
  Claim simplified;
  std::vector<kernel::Theorem> after;
};

Simplification certify(Prover& prover, const Derivation& derivation) {
  return {certify_side(prover, derivation, Side::left), derivation.simplified,
          certify_side(prover, derivation, Side::right)};
}

kernel::Theorem conclude(Prover& prover, const Claim& claim, Simplification steps, const Hints& closing = {}) {
  std::vector<kernel::Theorem> links = std::move(steps.before);
  links.push_back(prover.prove(steps.simplified, closing));
  links.insert(links.end(), steps.after.begin(), steps.after.end());
  return prover.session().chain(claim, std::move(links));
}

kernel::Theorem certify_premise(Prover& prover, const Derivation& derivation) {
  Hints closing;
  if (derivation.hypothesis) closing.uses.push_back({derivation.hypothesis});
  return conclude(prover, derivation.claim, certify(prover, derivation), closing);
}

// In the order of a chain: the right side's rewrites are undone, from the last to the first.
std::vector<kernel::Theorem> certify_side(Prover& prover, const Derivation& derivation, Side side) {
  std::vector<kernel::Theorem> links;
  for (const Reduction& reduction : side == Side::left ? derivation.left : derivation.right) {
    std::vector<kernel::Theorem> premises;
    for (const Derivation& premise : reduction.premises) premises.push_back(certify_premise(prover, premise));
    const bool backwards = reduction.backwards != (side == Side::right);
    links.push_back(
        prover.session().in_context(reduction.context, prover.theorem_of(reduction.application, premises),
                                    rewriting_relation(derivation.claim.relation),
                                    backwards ? kernel::Direction::backwards : kernel::Direction::forwards));
  }
  if (side == Side::right) std::reverse(links.begin(), links.end());
  return links;
}

// One run of the rules, to a normal form.
struct Pass {
  match::Matcher& matcher;
  std::span<const Use> rules;
  std::vector<const Symbol*> lawless;  // the operators whose laws that matcher lacks
};

// The engine's task, and its terms. They are normal forms, so that terms that are equal share one result even if the
// list is not confluent.
std::optional<engine::Task> engine_task(const Pass& pass, std::vector<Term>& terms, const Position& position,
                                        const Goal& goal) {
  match::Matcher& matcher = pass.matcher;
  std::vector<engine::Rule> rules;
  rules.reserve(pass.rules.size());
  for (const Use& use : pass.rules) {
    if (use.is_ordered || !use.given.terms.empty() || !use.given.sorts.empty()) return std::nullopt;
    rules.push_back(engine_rule(use));
  }
  for (Term& term : terms) term = matcher.normalise(term, {});
  std::vector<FactPtr> hypotheses;
  if (std::ranges::any_of(rules, [](const engine::Rule& rule) { return !rule.statement->premises.empty(); })) {
    hypotheses.assign(goal.hypotheses.begin(), goal.hypotheses.end());
  }
  auto task = engine::task_of(rules, terms, position, hypotheses, matcher.signature(), matcher.budget());
  if (!task) return task;
  task->lawless = pass.lawless;
  for (Term& term : terms) {
    if (task->sameness.at(term.sort()) != equality())
      term = matcher.normalise(term, task->sameness.position(term.sort()));
  }
  return task;
}

// The rule's statement, which may be its fact's at particular sorts.
kernel::Theorem theorem_of_rule(Prover& prover, std::span<const Use> uses, const engine::Rule& rule) {
  kernel::Session& session = prover.session();
  if (rule.kind == engine::Rule::Kind::saturation) {
    const kernel::ScopePtr scope = session.open(*rule.statement);
    return session.close(scope, session.chain(scope->claim));
  }
  const FactPtr& fact = uses[rule.source].fact;
  if (rule.sorts.empty()) return prover.theorem_of(fact);
  const kernel::ScopePtr scope = session.open(*rule.statement);
  Application application{.fact = fact, .substitution = {{}, rule.sorts}};
  for (std::size_t i = 0; i < scope->locals.size(); ++i) {
    application.substitution.bind(rule.statement->variables[i], scope->locals[i]);
  }
  std::vector<kernel::Theorem> premises;
  for (const Premise& premise : scope->hypotheses) {
    application.premises.push_back({premise});
    premises.push_back(session.assume(scope, premises.size()));
  }
  return session.close(scope, prover.theorem_of(application, premises));
}

// For each subject, the theorem that it is the same as its result. Nothing if the engine declines.
std::vector<kernel::Theorem> evaluate(Prover& prover, const Pass& pass, std::vector<Term> subjects,
                                      const Position& position) {
  const auto task = engine_task(pass, subjects, position, prover.goal());
  if (!task) return {};
  engine::Engine engine(prover.matcher().signature(), pass.matcher.budget(), *task, kernel::Checks::on);
  std::vector<engine::Rewrite> log;
  if (!engine.simplify(subjects, prover.spells_out_steps() ? &log : nullptr)) return {};
  if (prover.spells_out_steps()) return elementary_proofs(prover, pass.matcher, subjects, *task, pass.rules, log);

  std::vector<kernel::Theorem> equations, theorems;
  for (const engine::Rule* rule : engine.rules_used()) equations.push_back(theorem_of_rule(prover, pass.rules, *rule));
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    theorems.push_back(prover.session().evaluate(engine.evaluator(), i, equations));
  }
  return theorems;
}

// The same for a query. The results need not be normal forms.
std::vector<Term> evaluate(const Pass& pass, std::vector<Term> subjects, const Position& position) {
  const auto task = engine_task(pass, subjects, position, {});
  if (!task) return {};
  engine::Engine engine(pass.matcher.signature(), pass.matcher.budget(), *task, kernel::Checks::off);
  if (!engine.simplify(subjects)) return {};
  for (std::size_t i = 0; i < subjects.size(); ++i) subjects[i] = engine.evaluator().result(i);
  return subjects;
}

Term simplify_slowly(const Pass& pass, const Term& term, const Position& position, const Goal& goal = {}) {
  std::vector<Reduction> reductions;
  return Simplifier(pass.matcher, goal, pass.rules).simplify(term, position, reductions);
}

// For each term, the theorem that it is equal to its result, by either way.
std::vector<kernel::Theorem> equations_of(Prover& prover, const Pass& pass, const std::vector<Term>& terms) {
  std::vector<kernel::Theorem> theorems = evaluate(prover, pass, terms, {});
  if (!theorems.empty()) return theorems;
  Simplifier simplifier(pass.matcher, prover.goal(), pass.rules);
  for (const Term& term : terms) {
    Derivation derivation{.claim = {term, equality(), term}};
    const Term result = simplifier.simplify(term, {}, derivation.left);
    theorems.push_back(
        prover.session().chain({term, equality(), result}, certify_side(prover, derivation, Side::left)));
  }
  return theorems;
}

// The terms with their closed parts computed, or nothing if none changes. There is a prover unless it is for a query.
std::vector<Computed> compute_closed(match::Matcher& matcher, Prover* prover, const std::vector<Term>& terms,
                                     std::span<const Use> rules, Purpose purpose) {
  const auto closed = closed_terms_in(terms, rules, prover != nullptr ? prover->goal() : Goal(), matcher, purpose);
  if (!closed) return {};
  match::Matcher lawless(matcher.signature().without_laws(closed->lawless), matcher.budget());
  const Pass pass{lawless, closed->rules, closed->lawless};
  std::vector<Computed> values;
  if (prover == nullptr) {
    for (Term& result : evaluate(pass, closed->terms, {})) values.push_back({std::move(result)});
    while (values.size() < closed->terms.size())
      values.push_back({simplify_slowly(pass, closed->terms[values.size()], {})});
  } else {
    for (const kernel::Theorem& one : equations_of(*prover, pass, closed->terms))
      values.push_back({one.claim().right, one});
  }
  bool has_changed = false;
  for (std::size_t i = 0; i < values.size(); ++i) {
    const bool is_same = lawless.equal(values[i].value, closed->terms[i], {});
    if (is_same) values[i] = {closed->terms[i]};
    has_changed = has_changed || !is_same;
  }
  if (!has_changed) return {};
  std::vector<Computed> computed;
  for (const Term& term : terms) {
    computed.push_back(
        with_values(term, *closed, values, prover != nullptr ? &prover->session() : nullptr, matcher.budget()));
  }
  return computed;
}

// A term on its way to its simplest form, for a query.
class TermSimplification {
 public:
  TermSimplification(match::Matcher& matcher, const Goal& goal, Term term, Position position)
      : matcher_(matcher), goal_(goal), reached_(std::move(term)), position_(std::move(position)) {}

  [[nodiscard]] const Term& reached() const { return reached_; }
  [[nodiscard]] std::vector<Use> select(std::span<const Use> rules) const {
    return rules_in_reach(rules, {&reached_, 1}, goal_, matcher_.budget());
  }
  bool compute(std::span<const Use> rules, Purpose purpose) {
    const auto computed = compute_closed(matcher_, nullptr, {reached_}, rules, purpose);
    if (!computed.empty()) reached_ = computed[0].value;
    return !computed.empty();
  }
  bool use_engine(std::span<const Use> rules) {
    const auto results = rules.empty() ? std::vector{reached_} : evaluate({matcher_, rules}, {reached_}, position_);
    if (!results.empty()) reached_ = matcher_.normalise(results[0], position_);
    return !results.empty();
  }
  void search(std::span<const Use> rules) { reached_ = simplify_slowly({matcher_, rules}, reached_, position_, goal_); }

 private:
  match::Matcher& matcher_;
  const Goal& goal_;
  Term reached_;
  Position position_;
};

// The same for the sides of a claim, with the links that lead there.
class ClaimSimplification {
 public:
  ClaimSimplification(Prover& prover, const Claim& claim)
      : prover_(prover), matcher_(prover.matcher()), steps_{.simplified = claim} {}

  [[nodiscard]] const Simplification& reached() const { return steps_; }
  [[nodiscard]] std::vector<Use> select(std::span<const Use> rules) const {
    return rules_in_reach(rules, sides(), prover_.goal(), matcher_.budget());
  }
  bool compute(std::span<const Use> rules, Purpose purpose) {
    const auto computed = compute_closed(matcher_, &prover_, sides(), rules, purpose);
    if (!computed.empty()) advance(computed[0], computed[1]);
    return !computed.empty();
  }
  bool use_engine(std::span<const Use> rules) {
    Claim& claim = steps_.simplified;
    const Position left = position_in_goal(claim.relation, Side::left);
    if (!rules.empty()) {
      const auto theorems = evaluate(prover_, {matcher_, rules}, sides(), left);
      if (theorems.empty()) return false;
      advance({theorems[0].claim().right, theorems[0]}, {theorems[1].claim().right, theorems[1]});
    }
    claim.left = matcher_.normalise(claim.left, left);
    claim.right = matcher_.normalise(claim.right, position_in_goal(claim.relation, Side::right));
    return true;
  }
  void search(std::span<const Use> rules) {
    const Simplification more =
        certify(prover_, Simplifier(matcher_, prover_.goal(), rules).simplify(steps_.simplified));
    steps_.before.insert(steps_.before.end(), more.before.begin(), more.before.end());
    steps_.after.insert(steps_.after.begin(), more.after.begin(), more.after.end());
    steps_.simplified = more.simplified;
  }

 private:
  [[nodiscard]] std::vector<Term> sides() const { return {steps_.simplified.left, steps_.simplified.right}; }

  void advance(const Computed& left, const Computed& right) {
    if (left.theorem) steps_.before.push_back(*left.theorem);
    if (right.theorem) {
      steps_.after.insert(steps_.after.begin(),
                          prover_.session().in_context(Term::hole(right.value.sort()), *right.theorem,
                                                       right.theorem->claim().relation, kernel::Direction::backwards));
    }
    steps_.simplified.left = left.value;
    steps_.simplified.right = right.value;
  }

  Prover& prover_;
  match::Matcher& matcher_;
  Simplification steps_;
};

// Closed terms come first, and once more for those that the rules have led to.
template <class Subject>
auto simplify_in_passes(Subject subject, std::vector<Use> rules) {
  const auto simplify = [&] {
    rules = subject.select(rules);
    const bool is_done = subject.use_engine(rules);
    if (!is_done) subject.compute(rules, Purpose::speed);
    // The engine gives no variable a unit.
    if (!is_done || std::ranges::any_of(rules, &Use::takes_units)) subject.search(rules);
  };
  subject.compute(rules, Purpose::values);
  simplify();
  if (subject.compute(rules, Purpose::values)) simplify();
  return subject.reached();
}

// The order is a second resort, since a rule that stops the circle may be waiting for the larger term.
template <class Subject>
auto simplify_or_sort(match::Matcher& matcher, const Subject& subject, std::span<const Use> listed) {
  try {
    return simplify_in_passes(subject, members_of(listed));
  } catch (const Circle&) {
    std::vector<Use> rules = members_of(listed);
    if (!order_permutative_rules(matcher, rules)) throw;
    return simplify_in_passes(subject, std::move(rules));
  }
}

Simplification simplify_claim(Prover& prover, const Claim& claim, std::span<const Use> rules) {
  return simplify_or_sort(prover.matcher(), ClaimSimplification(prover, claim), rules);
}

}  // namespace

Term simplify_term(match::Matcher& matcher, const Term& term, std::span<const Use> rules, const Position& position) {
  const Goal no_hypotheses;
  return simplify_or_sort(matcher, TermSimplification(matcher, no_hypotheses, term, position), rules);
}

Term value_of(match::Matcher& matcher, const Term& term, std::span<const Use> rules, std::uint64_t steps,
              const Position& position) {
  if (term.has_variables() || term.has_locals()) return {};
  Term value;
  try {
    matcher.budget().within(steps, [&] { value = simplify_term(matcher, term, rules, position); });
  } catch (const LimitError&) {
    return {};
  }
  return value;
}

std::vector<Use> with_units(std::vector<Use> rules) {
  for (Use& rule : rules) rule.takes_units = !is_computation(rule);
  return rules;
}

std::optional<Claim> further_with_units(match::Matcher& matcher, const Goal& goal, const Claim& claim,
                                        std::vector<Use> rules) {
  rules = with_units(std::move(rules));
  if (std::ranges::none_of(rules, &Use::takes_units)) return std::nullopt;
  Claim further = claim;
  bool has_changed = false;
  for (const Side side : {Side::left, Side::right}) {
    const Position position = position_in_goal(claim.relation, side);
    Term& term = side == Side::left ? further.left : further.right;
    Term result = simplify_or_sort(matcher, TermSimplification(matcher, goal, term, position), rules);
    has_changed = has_changed || !matcher.equal(result, term, position);
    term = std::move(result);
  }
  return has_changed ? std::optional(further) : std::nullopt;
}

void simplify_goal(Prover& prover, std::span<const Use> rules) {
  Simplification steps = simplify_claim(prover, prover.goal().claim, rules);
  prover.advance(std::move(steps.before), std::move(steps.simplified), std::move(steps.after));
}

// The sides of a hypothesis stand as those of a goal do the other way round.
void simplify_hypothesis(Prover& prover, std::span<const Use> rules, const FactPtr& hypothesis) {
  const Simplification steps = simplify_claim(prover, turned(claim_to_change(hypothesis)), rules);
  prover.restate(hypothesis, steps.after, turned(steps.simplified), steps.before);
}

kernel::Theorem prove_by_simplifying(Prover& prover, const Claim& claim, std::span<const Use> rules) {
  return conclude(prover, claim, simplify_claim(prover, claim, rules));
}

}  // namespace modulo::tactics
