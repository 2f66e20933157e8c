#include "tactics/congruence/derivation_proof.hpp"

#include <algorithm>

#include "platform/stack.hpp"
#include "tactics/lone_link.hpp"

namespace modulo::tactics::congruence {
namespace {

kernel::Direction direction_of(bool backwards) {
  return backwards ? kernel::Direction::backwards : kernel::Direction::forwards;
}

Term joined(const Derivation& equation, const std::vector<Term>& operands, Sort sort) {
  if (operands.empty()) return Term::apply(equation.laws.unit, sort);
  return operands.size() == 1 ? operands[0] : Term::apply(equation.op, sort, operands);
}

}  // namespace

std::vector<Term> DerivationProver::terms_of(const Word& word) const {
  classes_.budget().spend(word.size());
  std::vector<Term> terms;
  terms.reserve(word.size() + 1);
  for (const NodeId node : word) terms.push_back(classes_.node(node).term);
  return terms;
}

void DerivationProver::connect(NodeId from, NodeId to, std::vector<kernel::Theorem>& links) {
  if (from != to) links.push_back(equality_of(from, to));
}

kernel::Theorem DerivationProver::equality_of(NodeId from, NodeId to) {
  if (const auto found = connected_.find({from, to}); found != connected_.end()) return found->second;
  const Claim claim{classes_.node(from).term, classes_.node(from).relation, classes_.node(to).term};
  std::vector<kernel::Theorem> links;
  for (const Classes::Edge edge : classes_.path(from, to)) {
    const kernel::Theorem link = theorem_of(edge.reason);
    links.push_back(edge.backwards
                        ? session_.in_context(Term::hole(claim.left.sort()), link, claim.relation, direction_of(true))
                        : link);
  }
  const kernel::Theorem theorem = is_lone_link(links, claim) ? links[0] : session_.chain(claim, std::move(links));
  connected_.emplace(std::pair(from, to), theorem);
  return theorem;
}

kernel::Theorem DerivationProver::theorem_of(DerivationId id) {
  if (const auto found = derived_.find(id); found != derived_.end()) return found->second;
  const kernel::Theorem theorem = platform::deep([&] { return derive(classes_.derivation(id)); });
  derived_.emplace(id, theorem);
  return theorem;
}

kernel::Theorem DerivationProver::derive(const Derivation& derivation) {
  const Word& some = derivation.left.empty() ? derivation.right : derivation.left;
  const Node& sample = classes_.node(some.empty() ? derivation.peak.at(0) : some[0]);
  Sort sort = sample.term.sort();
  for (std::size_t i = 1; i < some.size() && !derivation.op->is_homogeneous(); ++i) {
    sort = result_sort(*derivation.op, sort, classes_.node(some[i]).term.sort());
  }
  const Claim claim{joined(derivation, terms_of(derivation.left), sort), sample.relation,
                    joined(derivation, terms_of(derivation.right), sort)};

  std::vector<kernel::Theorem> links;
  switch (derivation.kind) {
    case Derivation::Kind::laws:
      break;
    case Derivation::Kind::hypothesis:
      links.push_back(hypotheses_(derivation.first));
      break;
    case Derivation::Kind::arguments: {
      std::vector<NodeId> wanted = classes_.application(derivation.second).arguments;
      if (derivation.is_crossed) std::swap(wanted[0], wanted[1]);
      links = replace_arguments(classes_.application(derivation.first), wanted);
      break;
    }
    case Derivation::Kind::unit: {
      const Application& application = classes_.application(derivation.first);
      std::vector<NodeId> wanted = application.arguments;
      wanted[derivation.second] = application.units[derivation.second];
      links = replace_arguments(application, wanted);
      break;
    }
    case Derivation::Kind::rewrites:
      links = follow(derivation, derivation.to_left, claim, true);
      std::reverse(links.begin(), links.end());
      for (kernel::Theorem& link : follow(derivation, derivation.to_right, claim, false)) {
        links.push_back(std::move(link));
      }
      break;
  }
  if (is_lone_link(links, claim)) return links[0];
  return session_.chain(claim, std::move(links));
}

std::vector<kernel::Theorem> DerivationProver::replace_arguments(const Application& application,
                                                                 const std::vector<NodeId>& wanted) {
  if (application.op == nullptr) return {equality_of(application.arguments[0], wanted[0])};
  const Node& whole = classes_.node(application.node);
  std::vector<Term> arguments = terms_of(application.arguments);
  std::vector<kernel::Theorem> links;
  for (std::size_t i = 0; i < wanted.size(); ++i) {
    if (application.arguments[i] == wanted[i]) continue;
    arguments[i] = Term::hole(arguments[i].sort());
    links.push_back(session_.in_context(Term::apply(application.op, whole.term.sort(), arguments),
                                        equality_of(application.arguments[i], wanted[i]), whole.relation));
    arguments[i] = classes_.node(wanted[i]).term;
  }
  return links;
}

// One link for each move from the peak, turned round if `backwards`.
std::vector<kernel::Theorem> DerivationProver::follow(const Derivation& derivation,
                                                      const std::vector<WordRewrite>& rewrites, const Claim& claim,
                                                      bool backwards) {
  const bool is_commutative = derivation.laws.comm;
  std::vector<kernel::Theorem> links;
  Word word = derivation.peak;
  for (const WordRewrite& rewrite : rewrites) {
    const bool uses_equation = rewrite.kind == WordRewrite::Kind::rule || rewrite.kind == WordRewrite::Kind::absorb;
    Word from = uses_equation ? classes_.derivation(rewrite.source).left : Word{rewrite.source};
    Word to = uses_equation ? classes_.derivation(rewrite.source).right : Word{rewrite.target};
    if (rewrite.backwards) std::swap(from, to);
    if (rewrite.kind != WordRewrite::Kind::absorb) replace_part(word, from, {}, rewrite.offset, is_commutative);

    if (from != to) {
      const kernel::Theorem inner =
          uses_equation ? theorem_of(rewrite.source) : equality_of(rewrite.source, rewrite.target);
      std::vector<Term> operands = terms_of(word);
      operands.insert(operands.begin() + (is_commutative ? 0 : rewrite.offset), Term::hole(inner.claim().left.sort()));
      const bool is_turned = backwards != rewrite.backwards;
      links.push_back(word.empty() && !is_turned ? inner
                                                 : session_.in_context(joined(derivation, operands, claim.left.sort()),
                                                                       inner, claim.relation, direction_of(is_turned)));
    }

    if (rewrite.kind == WordRewrite::Kind::absorb) {
      word = word_union(word, to);
    } else if (rewrite.kind != WordRewrite::Kind::erase) {
      replace_part(word, {}, to, rewrite.offset, is_commutative);
    }
  }
  return links;
}

}  // namespace modulo::tactics::congruence
