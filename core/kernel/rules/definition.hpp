// The test that equations define a total function, after which they may be cited as axioms are.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "kernel/rules/session.hpp"

namespace modulo::kernel {

// The arguments of a definition are the operator's own, and then those of any calls of its result: `(f ∘ g)(x)` has
// three. They are the slots 0, 1, …. Along each path of the tree, a split gives the next numbers to its case's fields.
struct CaseTree {
  std::size_t slot = 0;            // the one that is split
  std::vector<CaseTree> branches;  // one for each case of its data type, and none at a leaf
  std::size_t equation = 0;        // at a leaf
};

// What an equation's left side has in a slot of its leaf. It is a variable unless the slot was split.
struct Slot {
  Term pattern;
  std::size_t argument = 0;  // the one that it is, or is part of
};

struct RecursiveCall {
  enum class Form : std::uint8_t { whole, partial, at_other_sorts };

  std::size_t equation = 0;
  Term term;  // with all the calls on it
  Form form = Form::whole;
  // For each argument, the slot within the left side's same argument that has its value, if there is one. A slot other
  // than the argument itself is smaller.
  std::vector<std::optional<std::size_t>> slots;
};

struct Definition {
  const Symbol* op = nullptr;
  std::size_t arity = 0;  // of arguments
  std::vector<Statement> equations;
  CaseTree tree;
  std::vector<std::vector<Slot>> slots;  // for each equation
  std::vector<RecursiveCall> calls;      // by equation, and then from the outside in
  // Arguments. Each call keeps some of the first as they are, and makes the next smaller. Empty if there is no call.
  std::vector<std::size_t> order;
};

// The first call that no order serves along with those before it.
class NoDescent : public Refusal {
 public:
  explicit NoDescent(RecursiveCall first) : Refusal("a recursive call does not descend"), call(std::move(first)) {}

  RecursiveCall call;
};

// `op(a, b)(c)` as `op(a, b)` and `a, b, c`. Nothing unless the term is `op`, or `op` as a value, under some calls.
struct Applied {
  Term head;
  std::vector<Term> arguments;
};
std::optional<Applied> application_of(const Symbol* op, const Term& term);

// The operator must be new. The left sides apply it, at its most general sorts, to the patterns at the leaves of a tree
// of case splits. A right side has no variable or sort variable that its left side lacks. Throws Refusal or LimitError.
Definition check_definition(const Symbol* op, std::vector<Statement> equations, const Signature& signature,
                            Budget& budget);

}  // namespace modulo::kernel
