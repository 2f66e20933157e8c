// The one walk over the parts of an item. Features that read a tree go through it, and so need not know the kinds of
// item and step. It does not compile until it covers every kind, and every field of each.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>

#include "syntax/tree.hpp"

namespace modulo::syntax {

// A name that an item or a step introduces.
struct DeclaredName {
  enum class Kind : std::uint8_t { sort, constant, op, relation, axiom, theorem, rules, hypothesis, theory };

  Kind kind = Kind::sort;
  const Name& name;               // empty if an error came first
  Span whole;                     // the item or step; the name alone if it is one of several
  Span detail;                    // its signature or statement
  StatementId statement = kNone;  // of a fact or hypothesis, if it was read whole
  bool opens_goal = false;        // the steps after it prove the statement
  Span block;                     // of a hypothesis: the block of steps that holds it
};

// Set those that you need. Parts come in the order of the text, outer ones first; the options of a step come after
// its fact. Parts that the parser did not reach are left out. Terms, sorts and statements are given by their roots,
// as all that is inside them lies in Tree::nodes and Tree::statements.
struct Visitor {
  std::function<void(const DeclaredName&)> declaration;
  std::function<void(const Binder&, Span reach)> binder;  // outside a statement
  std::function<void(NodeId, Span reach)> pattern;  // of a case or an equation; its variables are bound in `reach`
  std::function<void(const EquationSyntax&)> equation;
  std::function<void(NodeId)>
      subject;                      // a term of any sort: that of `induction` or `cases`, or a definition's right side
  std::function<void(Span)> block;  // of steps, with the words around them: a proof or a case
  std::function<void(const Step&, std::size_t depth)> step;  // those of the proof itself have depth 1
  std::function<void(NodeId)> term;                          // of a step, where it has the goal's sort, or of a query
  std::function<void(NodeId)> sort;
  std::function<void(const ClaimSyntax&)> calc_line;  // with the term before it
  std::function<void(const FactUse&)> fact;           // or hypothesis, or rule list
  std::function<void(const Name&, Role)> name;        // an operator, relation or theory that an item mentions
  std::function<void(Span)> phrase;  // any other words that belong together, such as hints or a signature
};

void walk(const Tree& tree, const Visitor& visitor);

// That of the axiom, theorem, premise or hypothesis that is introduced at `name`, or kNone.
StatementId statement_named_at(const Tree& tree, Span name);

}  // namespace modulo::syntax
