// The `congruence` step: what follows from a goal's unquantified hypotheses, modulo the laws.
//
// Congruence closure alone is not enough where an operator is associative, since a hypothesis may then apply to a part
// of a sum that is no subterm. Take an associative and commutative `+`, the hypotheses `a + b = c` and `b + d = e`, and
// the goal `f(c + d) = f(a + e)`.
//
//   1. Every subterm gets a name, called a node (graph.hpp). Say that `p` names `c + d`, and `q` names `a + e`. A sum
//      is then a word of nodes, and all that is known of `+` is four equations: ab = c, bd = e, cd = p and ae = q.
//   2. Completion (completion.cpp) turns each into a rule from the greater word to the lesser (word_order.hpp).
//   3. It looks for a least word that two rules both rewrite, called an overlap. Here abd becomes cd by the first rule,
//      and ae by the second. It reduces both as far as it can, to p and q, and so has found the equation p = q.
//      An equation with a longer side would become a further rule, with overlaps of its own.
//   4. An equation between two nodes goes to congruence closure (classes.hpp) instead, which merges their classes, and
//      then those of `f(p)` and `f(q)`. The goal's sides are in one class, so it follows.
//
// If no overlap is left and the sides are still apart, the goal does not follow. None of this is trusted: each equation
// keeps a note of how it arose (derivation.hpp), and only those that the goal needs become theorems of the kernel
// (derivation_proof.hpp). Completion may be slow, or endless without `comm`, so several strategies (word_theory.hpp)
// and a direct search (ground_search.hpp) take turns. What is known of constructors and calls joins in as further
// hypotheses (lemmas.hpp).
#pragma once

#include "tactics/prover.hpp"

namespace modulo::tactics {

// Both say no only if the goal does not follow. If they cannot tell, they throw LimitError.

// Asks nothing of the kernel.
bool follows_by_congruence(match::Matcher& matcher, const Goal& goal);
// Acts on the first goal.
bool close_by_congruence(Prover& prover);

// It has no binders, and neither binders nor premises in its own premises.
bool serves_congruence(const Fact& hypothesis);

}  // namespace modulo::tactics
