// One parsed item. Spans count from the item's first byte, so a tree stays valid wherever its text moves.
// After a syntax error the tree holds what was read up to it; parts that were not reached are empty or kNone.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "syntax/diagnostic.hpp"
#include "syntax/grammar/keywords.hpp"
#include "syntax/proof_tree.hpp"
#include "syntax/term_tree.hpp"
#include "syntax/text/token.hpp"
#include "term/symbol.hpp"

namespace modulo::syntax {

struct LawsSyntax {
  std::optional<Span> assoc;
  std::optional<Span> comm;
  std::optional<Span> idem;
  Name unit;
  Span span;
};

// A, B -> C
struct SignatureSyntax {
  std::vector<NodeId> parameters;
  NodeId result = kNone;
  Span span;
};

// +    or    (+ : V, V -> V)
struct OperatorUse {
  Name name;
  std::optional<SignatureSyntax> signature;
};

// [flip] RELATION
struct RelationUse {
  Name name;
  bool flipped = false;
};

struct ImportItem {
  Name target;  // a library's name, or a path without its quotes (as written, not in NFC)
  bool is_path = false;
};

struct SortItem {
  Name name;
  std::vector<Name> parameters;  // without the quote
};

// theory NAME. The items of its block follow as items of their own, up to an EndItem.
struct TheoryItem {
  Name name;
};

struct EndItem {};

// A block's or a library's name, or the path of a file without its quotes (as written, not in NFC).
struct TheoryName {
  Name name;
  bool is_path = false;
};

// sort K, V : THEORY
struct SortsOfTheoryItem {
  std::vector<SortItem> sorts;
  TheoryName theory;
};

struct ConstItem {
  std::vector<Name> names;
  NodeId sort = kNone;
};

struct OpItem {
  Name name;
  SignatureSyntax signature;
  Fixity fixity;  // its precedence is in range; whether it fits the signature is not checked
  Span fixity_span;
  LawsSyntax laws;
};

// node(Tree('a), 'a, Tree('a))    or    ⊕(Expr, Expr) infixl 50
struct ConstructorSyntax {
  Name name;
  std::vector<NodeId> parameters;
  Fixity fixity;
  Span fixity_span;
  Span span;
};

struct DataItem {
  // The last case of `data Nat = 0 | Nat + 1`. The constructors are then that `0` alone.
  struct Successor {
    Name plus;
    Name one;
    Span span;
  };

  Name name;
  std::vector<Name> parameters;                 // without the quote
  std::vector<ConstructorSyntax> constructors;  // only whole ones
  std::optional<Successor> successor;
};

struct EquationSyntax {
  NodeId left = kNone;
  NodeId right = kNone;
  Span equals;
  Span span;
};

// define NAME : SIGNATURE [FIXITY] EQUATIONS    or, the short form,    define NAME[(x : S, …)] [: SORT] [FIXITY] = BODY
struct DefineItem {
  Name name;
  SignatureSyntax signature;  // it has no parameters for a constant; the short form has at most the result
  Fixity fixity;
  Span fixity_span;
  Span head;                              // from the keyword to the signature or fixity; empty unless that is whole
  std::vector<EquationSyntax> equations;  // only whole ones
  bool is_short = false;
  std::vector<Binder> parameters;  // of the short form
  NodeId body = kNone;             // likewise
};

struct RelationItem {
  Name name;
  NodeId sort = kNone;
  Relation::Kind kind = Relation::Kind::plain;
  Name over;
  Name strict;  // the preorder after `strict`; the kind is then `plain`
};

struct ProperItem {
  OperatorUse op;
  std::vector<RelationUse> arguments;
  RelationUse result;
  std::vector<Name> by;
};

struct InstanceItem {
  OperatorUse op;
  LawsSyntax laws;
  Name relation;  // after `for`
  std::vector<Name> by;
};

// OLD := NEW. Each is a constant, an operator or a relation. `[]` is given as `nil`, and a constant's signature has no
// parameters.
struct Renaming {
  OperatorUse from;
  OperatorUse to;
  Span span;
};

// instance THEORY for SORT, … [with OLD := NEW, …] [by FACT, …]
struct TheoryInstanceItem {
  TheoryName theory;
  std::vector<NodeId> sorts;
  std::vector<Renaming> renamings;  // only whole ones
  std::vector<Name> by;
};

// An axiom or a theorem.
struct FactItem {
  Name name;
  StatementId statement = kNone;  // kNone unless it was read whole
  std::optional<Hints> hints;     // only if they were read whole
  std::optional<Proof> proof;
};

struct RulesItem {
  Name name;
  std::vector<FactUse> facts;
};

struct ShowItem {
  enum class Kind : std::uint8_t { normalise, match, instances, simplify, assumptions, algebra };

  Kind kind = Kind::normalise;
  NodeId term = kNone;
  Name relation;                // normalise, instances: after `for`
  std::vector<Binder> binders;  // match
  NodeId pattern = kNone;       // match
  FactUse fact;                 // instances, assumptions
  std::optional<Span> units;    // match, instances, simplify
  std::optional<Number> limit;  // match, instances
  std::vector<FactUse> facts;   // simplify; it may be empty
};

struct Tree {
  ItemKind kind = ItemKind::stray;
  Span keyword;
  Span span;  // up to its last token that is no comment
  std::variant<std::monostate, ImportItem, SortItem, ConstItem, OpItem, RelationItem, ProperItem, InstanceItem,
               FactItem, RulesItem, ShowItem, DataItem, DefineItem, TheoryItem, EndItem, SortsOfTheoryItem,
               TheoryInstanceItem>
      item;
  bool uses_format_2 = false;  // as far as the text shows, which is not whether it uses weak names
  // All are errors, in the order of the text. If there is none, the item is whole.
  std::vector<Diagnostic> diagnostics;

  std::vector<Node> nodes;
  std::vector<NodeId> edges;
  std::vector<std::string> spellings;  // of nodes: distinct, in NFC
  std::vector<StatementSyntax> statements;
  std::vector<Token> tokens;  // all of them, with comments and with those skipped after an error

  [[nodiscard]] std::span<const NodeId> children(const Node& node) const {
    return std::span(edges).subspan(node.children_begin, node.child_count);
  }
  [[nodiscard]] std::span<const NodeId> children(NodeId id) const { return children(nodes[id]); }
  [[nodiscard]] const std::string& spelling(const Node& node) const { return spellings[node.spelling]; }
  [[nodiscard]] const std::string& spelling(NodeId id) const { return spelling(nodes[id]); }

  // Null unless the item has a written proof.
  [[nodiscard]] const Proof* proof() const;
  // The operator of an infix chain that follows its operand number `index`.
  [[nodiscard]] Span operator_after(NodeId chain, std::size_t index) const;
  // The token that holds `offset`, or else the one that ends there. Null if there is neither.
  [[nodiscard]] const Token* token_at(Offset offset) const;
  // The smallest node that covers `span`, or kNone. For an operator, bracket or comma it is the node that owns it.
  [[nodiscard]] NodeId node_at(Span span) const;
  // kNone for the root of a term or sort.
  [[nodiscard]] NodeId parent(NodeId id) const;
};

}  // namespace modulo::syntax
