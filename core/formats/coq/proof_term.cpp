#include "formats/coq/proof_term.hpp"

#include <algorithm>
#include <boost/unordered/unordered_flat_map.hpp>
#include <map>
#include <vector>

#include "formats/coq/ac_equality_proof.hpp"
#include "formats/coq/data_proofs.hpp"
#include "formats/coq/polynomial_proof.hpp"
#include "platform/stack.hpp"

namespace modulo::coq {
namespace {

using Rule = kernel::Deduction::Rule;

class CertificateTranslator {
 public:
  CertificateTranslator(const Theory& theory, const Reading& reading, const Signature& signature)
      : terms_(theory, reading),
        code_(terms_.code()),
        combinators_(terms_, signature),
        ac_equality_(combinators_),
        data_(combinators_) {}

  Printed text(const kernel::Theorem& theorem, const Lemma& lemma) {
    const Expr proof = terms_.proof_of_image(theorem.statement(), lemma.statement, [&] { return proof_of(theorem); });
    Printed printed = code_.print(proof, lemma.name);
    printed.needs_extensionality = code_.mentions(terms_.theory().extensionality);
    return printed;
  }

 private:
  struct Opened {
    Group sorts;
    Group locals;
    Group premises;
    std::vector<Expr> hypotheses;
  };

  Expr proof_of(const kernel::Theorem& theorem) {
    const kernel::Deduction& deduction = theorem.deduction();
    if (const auto found = proofs_.find(&deduction); found != proofs_.end()) return found->second;
    const Expr proof = platform::deep([&] { return translate(deduction); });
    return proofs_[&deduction] = proof;
  }

  Derivation derivation_of(const kernel::Theorem& theorem) {
    const Claim& claim = theorem.claim();
    return {terms_.nested(claim.left), claim.relation, terms_.nested(claim.right), proof_of(theorem)};
  }

  Expr translate(const kernel::Deduction& deduction) {
    switch (deduction.rule) {
      case Rule::cite:
        return cite(*deduction.fact);
      case Rule::assume:
        return scopes_.at(deduction.scope.get()).hypotheses[deduction.hypothesis];
      case Rule::close:
        return close(deduction);
      case Rule::instantiate:
        return instantiate(deduction);
      case Rule::in_context:
        return in_context(deduction);
      case Rule::chain:
        return chain(deduction);
      case Rule::induct:
        return induct(deduction);
      case Rule::no_confusion:
        return data_.no_confusion(derivation_of(deduction.from.front()), deduction.confusion,
                                  deduction.statement.conclusion);
      case Rule::extensionality:
        return extensionality(deduction);
      case Rule::polynomial:
        return polynomial(deduction);
      case Rule::evaluate:
        break;
    }
    throw Unexportable("the steps of its `simplify` were not kept");
  }

  Expr cite(const Fact& fact) {
    const Available* found = terms_.find(&fact, [&] { return fact.statement; });
    if (found == nullptr) throw Unexportable("it rests on `" + fact.name + "`, which is left out");
    return found->proof;
  }

  const Opened& open(const kernel::Scope& scope) {
    if (const auto found = scopes_.find(&scope); found != scopes_.end()) return found->second;
    Opened opened{code_.group(), code_.group(), code_.group(), {}};
    for (const Sort sort : scope.fixed_sorts) terms_.bind(opened.sorts, sort);
    for (const Term& local : scope.locals) terms_.bind(opened.locals, local);
    for (const Premise& premise : scope.hypotheses) {
      opened.hypotheses.push_back(code_.variable(opened.premises, premise.name, terms_.of(premise.statement)));
    }
    return scopes_[&scope] = std::move(opened);
  }

  Expr close(const kernel::Deduction& deduction) {
    const Opened& opened = open(*deduction.scope);
    const Expr body = code_.function(opened.premises, proof_of(deduction.from.front()));
    return code_.function(opened.sorts, code_.function(opened.locals, body));
  }

  Expr instantiate(const kernel::Deduction& deduction) {
    const Statement& general = deduction.from.front().statement();
    std::vector<Expr> arguments;
    for (const Sort variable : sort_variables_of(general)) {
      arguments.push_back(terms_.of(substitute(variable, deduction.substitution.sorts)));
    }
    for (const Term& variable : general.variables) {
      arguments.push_back(terms_.of(terms_.nested(deduction.substitution.value_of(variable))));
    }
    for (std::size_t i = 1; i < deduction.from.size(); ++i) arguments.push_back(proof_of(deduction.from[i]));
    return code_.apply(proof_of(deduction.from.front()), std::move(arguments));
  }

  Expr induct(const kernel::Deduction& deduction) {
    std::vector<Expr> cases;
    for (const kernel::Theorem& theorem : deduction.from) cases.push_back(proof_of(theorem));
    return data_.induction(deduction.statement, cases);
  }

  Expr polynomial(const kernel::Deduction& deduction) {
    std::vector<Expr> laws;
    for (const kernel::Theorem& law : deduction.from) laws.push_back(proof_of(law));
    return polynomial_proof(combinators_, *deduction.semiring, deduction.statement.conclusion, laws);
  }

  Expr extensionality(const kernel::Deduction& deduction) {
    const Claim& claim = deduction.statement.conclusion;
    const auto sorts = claim.left.sort().arguments();
    return code_.call(terms_.theory().extensionality,
                      {terms_.of(sorts[0]), terms_.of(sorts[1]), terms_.of(terms_.nested(claim.left)),
                       terms_.of(terms_.nested(claim.right)), proof_of(deduction.from.front())});
  }

  Expr in_context(const kernel::Deduction& deduction) {
    const Relation* relation = deduction.statement.conclusion.relation;
    Derivation inner = derivation_of(deduction.from.front());
    inner = combinators_.weakened(inner, inner.relation.non_strict());
    if (deduction.direction == kernel::Direction::backwards) inner = combinators_.reversed(inner);
    const Derivation whole = combinators_.in_context(terms_.nested(deduction.context), Position(relation), inner);
    return combinators_.weakened(whole, relation).proof;
  }

  Expr chain(const kernel::Deduction& deduction) {
    const Claim& claim = deduction.statement.conclusion;
    const Position position(claim.relation);
    Chain path;
    Term reached = terms_.nested(claim.left);
    for (const kernel::Theorem& link : deduction.from) {
      // Connecting the neighbours of a reflexivity proves the same, without a detour through its sides.
      const bool is_reflexivity = link.deduction().rule == Rule::chain && link.deduction().from.empty();
      if (is_reflexivity && link.claim().relation == claim.relation) continue;
      const Derivation derivation = derivation_of(link);
      ac_equality_.connect(reached, derivation.from, position, path);
      reached = path.emplace_back(derivation).to;
    }
    ac_equality_.connect(reached, terms_.nested(claim.right), position, path);
    if (claim.relation->strict_of != nullptr) return strict_chain(path, claim.relation);
    if (!claim.relation->is_reflexive()) return transport(path, claim.relation);
    return composed(path, claim.relation, reached).proof;
  }

  Derivation composed(std::span<const Derivation> path, const Relation* relation, const Term& end) {
    return path.empty() ? combinators_.reflexive(end, relation) : combinators_.composed(path, relation);
  }

  // The first strict link absorbs what is on either side of it.
  Expr strict_chain(const Chain& path, const Relation* relation) {
    const auto own = std::ranges::find(path, Directed(relation), &Derivation::relation);
    const auto absorbed = [&](Property law, const Derivation& first, const Derivation& second) {
      return Derivation{
          first.from, relation, second.to,
          code_.apply(combinators_.law_of(relation, law, first.from.sort()),
                      {terms_.of(first.from), terms_.of(first.to), terms_.of(second.to), first.proof, second.proof})};
    };
    Derivation whole = *own;
    if (own != path.begin()) {
      whole = absorbed(Property::absorbs_left, combinators_.composed({path.begin(), own}, relation->strict_of), whole);
    }
    if (own + 1 != path.end()) {
      whole =
          absorbed(Property::absorbs_right, whole, combinators_.composed({own + 1, path.end()}, relation->strict_of));
    }
    return whole.proof;
  }

  // A relation with no laws has one derivation of its own, between equations.
  Expr transport(const Chain& path, const Relation* relation) {
    const auto own = std::ranges::find(path, Directed(relation), &Derivation::relation);
    if (path.size() == 1) return own->proof;
    const Derivation before = composed({path.begin(), own}, equality(), own->from);
    const Derivation after = composed({own + 1, path.end()}, equality(), own->to);
    const Sort sort = own->from.sort();
    return code_.call("Modulo.transport",
                      {terms_.of(sort), terms_.relation(relation, sort), terms_.of(before.from), terms_.of(own->from),
                       terms_.of(own->to), terms_.of(after.to), before.proof, own->proof, after.proof});
  }

  Terms terms_;
  Code& code_;
  ProofCombinators combinators_;
  AcEqualityProver ac_equality_;
  DataProofs data_;
  boost::unordered_flat_map<const kernel::Deduction*, Expr> proofs_;
  std::map<const kernel::Scope*, Opened> scopes_;
};

}  // namespace

Printed proof_text(const Theory& theory, const Reading& reading, const kernel::Theorem& certificate,
                   const Lemma& lemma) {
  return CertificateTranslator(theory, reading, certificate.deduction().grounds->signature).text(certificate, lemma);
}

}  // namespace modulo::coq
