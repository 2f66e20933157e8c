// What `congruence` knows besides the hypotheses. It is put to completion as further hypotheses, which the kernel
// proves only if the goal turns out to need them.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "kernel/rules/session.hpp"
#include "tactics/congruence/graph.hpp"
#include "tactics/goal.hpp"

namespace modulo::tactics::congruence {

// With a premise it holds since constructors are distinct and injective. Without one it holds modulo the laws.
struct Lemma {
  std::optional<Claim> premise;
  Claim conclusion;
  Term cancelled;  // if there is one, the premise is the conclusion with this number added to each side

  bool operator==(const Lemma&) const = default;
};
using Lemmas = std::vector<Lemma>;

// Equates applications with the calls that they are, such as `map(f, xs)` with `map(f)(xs)`, wherever an operator also
// stands as a value among these terms.
Lemmas call_lemmas(std::span<const Term> subterms, Budget& budget);

// These two draw on the equalities that the graph has found so far. A contradiction concludes `goal`.
Lemmas constructor_lemmas(const Graph& graph, const Claim& goal);
Lemmas successor_lemmas(const Graph& graph, const Claim& goal);

// Given a theorem for its premise, if it has one.
kernel::Theorem prove_lemma(kernel::Session& session, const Signature& signature, const Lemma& lemma,
                            std::vector<kernel::Theorem> premises);

}  // namespace modulo::tactics::congruence
