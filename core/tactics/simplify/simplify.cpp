#include "tactics/simplify/simplify.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "engine/engine.hpp"
#include "tactics/certifier.hpp"
#include "tactics/matching.hpp"
#include "tactics/simplify/elementary_proof.hpp"
#include "tactics/simplify/general_simplifier.hpp"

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

// The engine's task, and its terms. They are normal forms, so that terms that are equal share one result even if the
// list is not confluent.
std::optional<engine::Task> engine_task(match::Matcher& matcher, std::vector<Term>& terms, const Position& position,
                                        std::span<const Use> uses, const Goal& goal) {
  std::vector<engine::Rule> rules;
  rules.reserve(uses.size());
  for (const Use& use : uses) {
    if (!use.given.terms.empty() || !use.given.sorts.empty()) return std::nullopt;
    rules.push_back({use.fact->name, &use.fact->statement, use.backwards});
  }
  for (Term& term : terms) term = matcher.normalise(term, {});
  std::vector<FactPtr> hypotheses;
  if (std::ranges::any_of(rules, [](const engine::Rule& rule) { return !rule.statement->premises.empty(); })) {
    hypotheses.assign(goal.hypotheses.begin(), goal.hypotheses.end());
  }
  auto task = engine::task_of(rules, terms, position, hypotheses, matcher.signature(), matcher.budget());
  if (!task) return task;
  for (Term& term : terms) {
    if (task->sameness.at(term.sort()) != equality())
      term = matcher.normalise(term, task->sameness.position(term.sort()));
  }
  return task;
}

// The rule's statement, which may be its fact's at particular sorts.
kernel::Theorem theorem_of_rule(Prover& prover, const FactPtr& fact, const engine::Rule& rule) {
  if (rule.sorts.empty()) return prover.theorem_of(fact);
  kernel::Session& session = prover.session();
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

// For each side, the theorem that it is the same as its result. Nothing if the engine declines.
std::vector<kernel::Theorem> evaluate(Prover& prover, const Claim& claim, std::span<const Use> uses) {
  match::Matcher& matcher = prover.matcher();
  std::vector<Term> subjects{claim.left, claim.right};
  const auto task = engine_task(matcher, subjects, position_in_goal(claim.relation, Side::left), uses, prover.goal());
  if (!task) return {};
  engine::Engine engine(matcher.signature(), matcher.budget(), *task, kernel::Checks::on);
  std::vector<engine::Rewrite> log;
  if (!engine.simplify(subjects, prover.spells_out_steps() ? &log : nullptr)) return {};
  if (prover.spells_out_steps()) return elementary_proofs(prover, subjects, task->sameness, uses, log);

  std::vector<kernel::Theorem> equations, theorems;
  for (const engine::Rule* rule : engine.rules_used()) {
    equations.push_back(theorem_of_rule(prover, uses[rule->source].fact, *rule));
  }
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    theorems.push_back(prover.session().evaluate(engine.evaluator(), i, equations));
  }
  return theorems;
}

std::optional<Simplification> simplify_with_engine(Prover& prover, const Claim& claim, std::span<const Use> uses) {
  match::Matcher& matcher = prover.matcher();
  const auto sides = evaluate(prover, claim, uses);
  if (sides.empty()) return std::nullopt;
  const kernel::Theorem &left = sides[0], &right = sides[1];
  kernel::Session& session = prover.session();
  return Simplification{
      {left},
      {matcher.normalise(left.claim().right, position_in_goal(claim.relation, Side::left)), claim.relation,
       matcher.normalise(right.claim().right, position_in_goal(claim.relation, Side::right))},
      {session.in_context(Term::hole(claim.right.sort()), right, right.claim().relation,
                          kernel::Direction::backwards)}};
}

Simplification simplify_claim(Prover& prover, const Claim& claim, std::span<const Use> listed) {
  const std::vector<Use> rules = members_of(listed);
  if (auto steps = simplify_with_engine(prover, claim, rules)) return std::move(*steps);
  return certify(prover, Simplifier(prover.matcher(), prover.goal(), rules).simplify(claim));
}

}  // namespace

Term simplify_term(match::Matcher& matcher, const Term& term, std::span<const Use> listed, const Position& position) {
  const std::vector<Use> rules = members_of(listed);
  const Goal no_hypotheses;
  Term result;
  std::vector<Term> subjects{term};
  if (const auto task = engine_task(matcher, subjects, position, rules, no_hypotheses)) {
    engine::Engine engine(matcher.signature(), matcher.budget(), *task, kernel::Checks::off);
    if (engine.simplify(std::move(subjects))) result = engine.evaluator().result(0);
  }
  if (result) return matcher.normalise(result, position);
  std::vector<Reduction> reductions;
  return Simplifier(matcher, no_hypotheses, rules).simplify(term, position, reductions);
}

void simplify_goal(Prover& prover, std::span<const Use> rules) {
  Simplification steps = simplify_claim(prover, prover.goal().claim, rules);
  prover.advance(std::move(steps.before), std::move(steps.simplified), std::move(steps.after));
}

kernel::Theorem prove_by_simplifying(Prover& prover, const Claim& claim, std::span<const Use> rules) {
  return conclude(prover, claim, simplify_claim(prover, claim, rules));
}

}  // namespace modulo::tactics
