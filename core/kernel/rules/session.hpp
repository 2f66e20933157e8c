// The rules of the logic: the only way to a Theorem. See docs/kernel.md.
#pragma once

#include <cstddef>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

#include "kernel/rules/theorem.hpp"
#include "term/limits.hpp"
#include "term/signature.hpp"

namespace modulo::kernel {

class Evaluator;

// A rule does not apply. The message says what is wrong.
class Refusal : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

// What to call a scope's locals and fixed sorts, in order. Any that are missing keep their variable's name.
struct Names {
  std::vector<std::string> locals;
  std::vector<std::string> sorts;
};

// One for each proof, on one thread at a time. Any rule may throw Refusal, LimitError or Cancelled, after which the
// session is still usable. Terms given to a rule must be ground: no variables and no sort variables.
class Session {
 public:
  Session(Signature signature, Budget& budget);
  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session();

  // An axiom or an earlier theorem, taken on trust and recorded.
  Theorem cite(const FactPtr& fact);

  // Replaces variables and sort variables with fresh locals and fixed sorts.
  ScopePtr open(const Statement& statement, const Names& names = {});
  Theorem assume(const ScopePtr& scope, std::size_t hypothesis);
  // From exactly the scope's claim to its statement.
  Theorem close(const ScopePtr& scope, const Theorem& proof);

  // The conclusion, given a value for every variable and sort variable, and exactly each premise under those values.
  Theorem instantiate(const Theorem& theorem, const Substitution& values, std::vector<Theorem> premises = {});
  // From `l S r` to `C[l] relation C[r]`, or backwards to `C[r] relation C[l]`. A bare hole weakens or turns a claim.
  Theorem in_context(const Term& context, const Theorem& theorem, const Relation* relation,
                     Direction direction = Direction::forwards);
  // The claim, from links that lead from its left side to its right side modulo the laws. With none, reflexivity.
  Theorem chain(const Claim& claim, std::vector<Theorem> links = {});
  // That a subject of a finished evaluation is the same as its result, given exactly each statement that it admitted.
  Theorem evaluate(const Evaluator& evaluator, std::size_t subject, std::vector<Theorem> equations);

  // The statement, by induction on its first variable, given exactly each of its `induction_cases`.
  Theorem induct(const Statement& statement, std::vector<Theorem> cases);
  // The claim, from an equation for `=` between terms of a data sort, in exactly one of the ways of `Confusion`.
  Theorem no_confusion(const Theorem& equation, const Claim& claim);
  // From exactly `forall x, call(f, x) = call(g, x)` to `f = g`.
  Theorem extensionality(const Theorem& pointwise);
  // That two terms with the same expansion are related, given exactly each of the `semiring_laws`.
  Theorem polynomial(const Term& left, const Term& right, const Semiring& ring, std::vector<Theorem> laws);

  // Both in order of first use.
  [[nodiscard]] const std::vector<FactPtr>& cited() const;
  [[nodiscard]] const std::vector<const Symbol*>& operators() const;

 private:
  struct State;

  Theorem accept(Deduction deduction);

  std::unique_ptr<State> state_;
};

}  // namespace modulo::kernel
