#include "prove/simplify.hpp"

#include <algorithm>
#include <utility>
#include <vector>

#include "prove/certifier.hpp"
#include "prove/simplifier.hpp"

namespace modulo::prove {
namespace {

std::vector<kernel::Theorem> certify_side(Prover& prover, const Derivation& derivation, Side side);

kernel::Theorem certify_derivation(Prover& prover, const Derivation& derivation) {
  Hints closing;
  if (derivation.hypothesis) closing.uses.push_back({derivation.hypothesis});
  kernel::Theorem last = prover.prove(derivation.simplified, closing);
  std::vector<kernel::Theorem> links = certify_side(prover, derivation, Side::left);
  links.push_back(std::move(last));
  for (kernel::Theorem& link : certify_side(prover, derivation, Side::right)) links.push_back(std::move(link));
  return prover.session().chain(derivation.claim, std::move(links));
}

// In the order of a chain: the right side's rewrites are undone, from the last to the first.
std::vector<kernel::Theorem> certify_side(Prover& prover, const Derivation& derivation, Side side) {
  std::vector<kernel::Theorem> links;
  for (const Reduction& reduction : side == Side::left ? derivation.left : derivation.right) {
    std::vector<kernel::Theorem> premises;
    for (const Derivation& premise : reduction.premises) premises.push_back(certify_derivation(prover, premise));
    const bool backwards = reduction.backwards != (side == Side::right);
    links.push_back(
        prover.session().in_context(reduction.context, prover.theorem_of(reduction.application, premises),
                                    rewriting_relation(derivation.claim.relation),
                                    backwards ? kernel::Direction::backwards : kernel::Direction::forwards));
  }
  if (side == Side::right) std::reverse(links.begin(), links.end());
  return links;
}

}  // namespace

Term simplify_term(match::Matcher& matcher, const Term& term, std::span<const Use> rules) {
  const Goal no_hypotheses;
  std::vector<Reduction> reductions;
  return Simplifier(matcher, no_hypotheses, rules).simplify(term, {}, reductions);
}

void simplify_goal(Prover& prover, std::span<const Use> rules) {
  const Derivation derivation = Simplifier(prover.matcher(), prover.goal(), rules).simplify(prover.goal().claim);
  std::vector<kernel::Theorem> before = certify_side(prover, derivation, Side::left);
  std::vector<kernel::Theorem> after = certify_side(prover, derivation, Side::right);
  prover.advance(std::move(before), derivation.simplified, std::move(after));
}

kernel::Theorem prove_by_simplifying(Prover& prover, const Claim& claim, std::span<const Use> rules) {
  return certify_derivation(prover, Simplifier(prover.matcher(), prover.goal(), rules).simplify(claim));
}

}  // namespace modulo::prove
