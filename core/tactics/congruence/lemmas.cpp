#include "tactics/congruence/lemmas.hpp"

namespace modulo::tactics::congruence {

kernel::Theorem prove_lemma(kernel::Session& session, const Signature& signature, const Lemma& lemma,
                            std::vector<kernel::Theorem> premises) {
  const Claim& claim = lemma.conclusion;
  if (!lemma.premise) return session.chain(claim);
  if (!lemma.cancelled) return session.no_confusion(premises.at(0), claim);
  const Sort sort = claim.left.sort();
  const auto increased = [&](const Term& side) {
    return Term::apply(signature.data_type(sort)->plus(), sort, {side, lemma.cancelled});
  };
  return session.no_confusion(
      session.chain({increased(claim.left), equality(), increased(claim.right)}, std::move(premises)), claim);
}

}  // namespace modulo::tactics::congruence
