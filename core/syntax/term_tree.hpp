// The parts of a tree that are terms, sorts and statements.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "syntax/text/span.hpp"

namespace modulo::syntax {

using NodeId = std::uint32_t;       // in Tree::nodes
using StatementId = std::uint32_t;  // in Tree::statements
inline constexpr std::uint32_t kNone = UINT32_MAX;

// A term or a sort. Nodes are stored children first, so those of one term are exactly `first` to its own id, and a
// loop over them needs no recursion.
struct Node {
  enum class Kind : std::uint8_t {
    name,           // a constant, variable or numeral, or an operator as a value
    hole,           // _
    call,           // f(a, b), with one child or more
    prefix,         // one child
    postfix,        // one child
    infix,          // a chain of one spelling, with two children or more, to be nested as its fixity says
    parentheses,    // one child
    annotation,     // (term : sort): those two children
    list,           // [a, b], with any number of children
    conditional,    // if c then a else b: those three children, and the spelling `if`
    section,        // (+), an operator as a value: no children, and its head is the operator
    value_call,     // (f ∘ g)(x), map(f)(xs): the function, then the arguments
    sort,           // Nat, List('a)
    sort_variable,  // its spelling has no quote
    function_sort,  // (A, B -> C): the parameters, then the result
  };

  Kind kind = Kind::name;
  std::uint32_t spelling = kNone;  // in Tree::spellings; kNone for a hole, and where the head is a bracket
  Span span;
  Span head;  // the name, the first operator, or the opening bracket
  NodeId first = 0;
  std::uint32_t children_begin = 0;
  std::uint32_t child_count = 0;

  [[nodiscard]] bool is_sort() const {
    return kind == Kind::sort || kind == Kind::sort_variable || kind == Kind::function_sort;
  }
};

// A name or symbol outside terms, in NFC.
struct Name {
  std::string text;
  Span span;

  explicit operator bool() const { return !text.empty(); }
};

// `at 2`, `limit 10`. A value too great to hold is UINT64_MAX.
struct Number {
  std::uint64_t value = 0;
  Span span;  // with its keyword
};

// A term that stands alone, and so is claimed to be `true`, has no relation and no right side.
struct ClaimSyntax {
  NodeId left = kNone;
  Name relation;
  NodeId right = kNone;
};

struct Binder {
  Name name;
  NodeId sort = kNone;  // shared by the binders of one group
};

// An unnamed premise has an empty name, and a statement that is only a conclusion.
struct PremiseSyntax {
  Name name;
  StatementId statement = kNone;
  Span span;
};

struct StatementSyntax {
  std::vector<Binder> binders;
  std::vector<PremiseSyntax> premises;
  ClaimSyntax conclusion;
  Span span;
};

}  // namespace modulo::syntax
