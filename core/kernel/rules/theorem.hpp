// What the kernel has accepted. Only a Session makes these; anyone may read them, and their deductions are the
// certificate.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "term/signature.hpp"

namespace modulo::kernel {

// The numbers of open scopes, in increasing order, so the newest is last.
using ScopeSet = std::vector<std::uint32_t>;

// A statement opened for proof. One object is shared by its hypotheses and by the deduction that closes it.
struct Scope {
  Statement statement;
  std::vector<Term> locals;       // one for each of its variables
  std::vector<Sort> fixed_sorts;  // one for each of sort_variables_of(statement)
  std::vector<Premise> hypotheses;
  Claim claim;
};
using ScopePtr = std::shared_ptr<const Scope>;

enum class Direction : std::uint8_t { forwards, backwards };

// Why a claim follows from an equation of a data sort. A side that is held flat counts as `unfold` gives it.
struct Confusion {
  enum class Kind : std::uint8_t {
    injective,  // `c(…, a, …) = c(…, b, …)` gives `a = b`. For the natural numbers, `a + k = b + k` does, for any `k`.
    distinct,   // `c(…) = d(…)` gives anything. So do `a + 1 = 0` and `0 = a + 1`.
    cyclic,     // `t = c(… d(… t …) …)` gives anything, if the constructors above `t` are all of its sort.
  };

  Kind kind = Kind::injective;
  std::size_t field = 0;  // injective: which argument
};

struct Deduction;
struct Semiring;

// A cheap shared value, which may outlive its Session.
class Theorem {
 public:
  [[nodiscard]] const Deduction& deduction() const { return *deduction_; }  // its address identifies it
  [[nodiscard]] const Statement& statement() const;
  [[nodiscard]] const Claim& claim() const { return statement().conclusion; }
  // Whether it holds outright: it rests on no hypothesis, local or fixed sort.
  [[nodiscard]] bool is_finished() const;

 private:
  friend class Session;
  explicit Theorem(Deduction deduction);

  std::shared_ptr<const Deduction> deduction_;
};

// What a session takes on trust.
struct Grounds {
  Signature signature;
  std::vector<FactPtr> cited;  // in order of first use
};

// One use of a rule. They form a graph that can be very deep, and in which one may be used often.
struct Deduction {
  enum class Rule : std::uint8_t {
    cite,
    assume,
    close,
    instantiate,
    in_context,
    chain,
    evaluate,
    induct,
    no_confusion,
    extensionality,
    polynomial
  };

  Rule rule = Deduction::Rule::cite;
  Statement statement;
  // close, in_context: the one theorem. instantiate: the theorem, then its premises. chain: the links.
  // evaluate: the equations, with no record of where each was used.
  // induct: a theorem for each of `induction_cases`. no_confusion, extensionality: the one theorem.
  // polynomial: a theorem for each of `semiring_laws`.
  std::vector<Theorem> from;

  FactPtr fact;                               // cite
  ScopePtr scope;                             // assume, close
  std::size_t hypothesis = 0;                 // assume
  Substitution substitution;                  // instantiate
  Term context;                               // in_context
  Direction direction = Direction::forwards;  // in_context
  Confusion confusion;                        // no_confusion
  std::shared_ptr<const Semiring> semiring;   // polynomial

  ScopeSet depends_on;
  std::shared_ptr<const Grounds> grounds;  // one object for each session
};

inline const Statement& Theorem::statement() const {
  return deduction_->statement;
}
inline bool Theorem::is_finished() const {
  return deduction_->depends_on.empty();
}

}  // namespace modulo::kernel
