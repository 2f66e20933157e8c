#include "prove/simplify.hpp"

#include <algorithm>
#include <optional>
#include <utility>
#include <vector>

#include "prove/certifier.hpp"
#include "prove/matching.hpp"
#include "prove/replay.hpp"
#include "prove/simplifier.hpp"
#include "rewrite/engine.hpp"

namespace modulo::prove {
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

std::vector<rewrite::Rule> engine_rules(std::span<const Use> uses) {
  std::vector<rewrite::Rule> rules;
  rules.reserve(uses.size());
  for (const Use& use : uses) rules.push_back({use.fact->name, &use.fact->statement, use.backwards});
  return rules;
}

bool has_bindings(std::span<const Use> uses) {
  return std::ranges::any_of(uses, [](const Use& use) { return !use.given.terms.empty() || !use.given.sorts.empty(); });
}

// The theorem `subject = result` for each subject. Nothing if the engine declines.
std::vector<kernel::Theorem> evaluate(Prover& prover, const std::vector<Term>& subjects, std::span<const Use> uses) {
  if (has_bindings(uses)) return {};
  match::Matcher& matcher = prover.matcher();
  rewrite::Engine engine(matcher.signature(), matcher.budget(), engine_rules(uses), kernel::Checks::on);
  std::vector<rewrite::Rewrite> log;
  if (!engine.simplify(subjects, prover.spells_out_steps() ? &log : nullptr)) return {};
  if (prover.spells_out_steps()) return replay(prover, subjects, uses, log);

  std::vector<kernel::Theorem> equations, theorems;
  for (const std::size_t rule : engine.rules_used()) equations.push_back(prover.theorem_of(uses[rule].fact));
  for (std::size_t i = 0; i < subjects.size(); ++i) {
    theorems.push_back(prover.session().evaluate(engine.evaluator(), i, equations));
  }
  return theorems;
}

std::optional<Simplification> simplify_with_engine(Prover& prover, const Claim& claim, std::span<const Use> uses) {
  match::Matcher& matcher = prover.matcher();
  // From normal forms, so that terms that are equal share one result even if the list is not confluent.
  const auto sides = evaluate(prover, {matcher.normalise(claim.left, {}), matcher.normalise(claim.right, {})}, uses);
  if (sides.empty()) return std::nullopt;
  const kernel::Theorem &left = sides[0], &right = sides[1];
  kernel::Session& session = prover.session();
  return Simplification{
      {left},
      {matcher.normalise(left.claim().right, position_in_goal(claim.relation, Side::left)), claim.relation,
       matcher.normalise(right.claim().right, position_in_goal(claim.relation, Side::right))},
      {session.in_context(Term::hole(claim.right.sort()), right, equality(), kernel::Direction::backwards)}};
}

Simplification simplify_claim(Prover& prover, const Claim& claim, std::span<const Use> rules) {
  if (auto steps = simplify_with_engine(prover, claim, rules)) return std::move(*steps);
  return certify(prover, Simplifier(prover.matcher(), prover.goal(), rules).simplify(claim));
}

}  // namespace

Term simplify_term(match::Matcher& matcher, const Term& term, std::span<const Use> rules, const Position& position) {
  Term result;
  {
    rewrite::Engine engine(matcher.signature(), matcher.budget(), engine_rules(rules), kernel::Checks::off);
    if (!has_bindings(rules) && engine.simplify({matcher.normalise(term, {})})) result = engine.evaluator().result(0);
  }
  if (result) return matcher.normalise(result, position);
  const Goal no_hypotheses;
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

}  // namespace modulo::prove
