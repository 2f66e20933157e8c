// What the kernel has accepted. Only a Session makes these; anyone may read them, and their steps are the certificate.
#pragma once

#include <cstdint>
#include <memory>
#include <vector>

#include "term/statement.hpp"

namespace modulo::kernel {

// The numbers of open scopes, in increasing order, so the newest is last.
using ScopeSet = std::vector<std::uint32_t>;

// A statement opened for proof. One object is shared by its hypotheses and by the step that closes it.
struct Scope {
  Statement statement;
  std::vector<Term> locals;       // one for each of its variables
  std::vector<Sort> fixed_sorts;  // one for each of sort_variables_of(statement)
  std::vector<Premise> hypotheses;
  Claim claim;
};
using ScopePtr = std::shared_ptr<const Scope>;

enum class Rule : std::uint8_t { cite, assume, close, instantiate, in_context, chain, evaluate };
enum class Direction : std::uint8_t { forwards, backwards };

struct Step;

// A cheap shared value, which may outlive its Session.
class Theorem {
 public:
  [[nodiscard]] const Step& step() const { return *step_; }  // its address identifies it
  [[nodiscard]] const Statement& statement() const;
  [[nodiscard]] const Claim& claim() const { return statement().conclusion; }
  // Whether it holds outright: it rests on no hypothesis, local or fixed sort.
  [[nodiscard]] bool is_finished() const;

 private:
  friend class Session;
  explicit Theorem(Step step);

  std::shared_ptr<const Step> step_;
};

// Steps form a graph that can be very deep, and in which one step may be used often.
struct Step {
  Rule rule = Rule::cite;
  Statement statement;
  // close, in_context: the one theorem. instantiate: the theorem, then its premises. chain: the links.
  // evaluate: the equations, with no record of where each was used.
  std::vector<Theorem> from;

  FactPtr fact;                               // cite
  ScopePtr scope;                             // assume, close
  std::size_t hypothesis = 0;                 // assume
  Substitution substitution;                  // instantiate
  Term context;                               // in_context
  Direction direction = Direction::forwards;  // in_context

  ScopeSet depends_on;
  std::shared_ptr<const void> session;
};

inline const Statement& Theorem::statement() const {
  return step_->statement;
}
inline bool Theorem::is_finished() const {
  return step_->depends_on.empty();
}

}  // namespace modulo::kernel
