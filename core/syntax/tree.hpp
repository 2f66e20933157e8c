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
#include "syntax/text/token.hpp"
#include "term/symbol.hpp"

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

// x := TERM
struct Binding {
  Name variable;
  NodeId value = kNone;
};

// [<-] FACT [with …], as far as the grammar allows each part.
struct FactUse {
  Name name;
  bool reversed = false;
  std::vector<Binding> bindings;
  Span span;       // the arrow and the name
  Span with_span;  // from `with` to the last binding
};

// by FACT [with …], …    or    by simplify [<-] FACT, …    where the list of `simplify` may be empty
struct Hints {
  bool simplify = false;
  std::vector<FactUse> facts;
  Span span;  // from `by` on
};

// in left, in right, in HYPOTHESIS
struct Target {
  enum class Kind : std::uint8_t { goal, left, right, hypothesis };

  Kind kind = Kind::goal;
  Name hypothesis;
  Span span;  // from `in` on
};

struct CalcLine {
  Name relation;
  NodeId term = kNone;
  std::optional<Hints> hints;
  Span span;  // from its relation on
};

// A fact with the options that say where and how to use it. `apply` takes only `with` and `subst`.
struct FactRequest {
  FactUse fact;
  Target target;
  std::optional<Number> at;
  std::optional<Number> subst;
  std::optional<Span> units;
};

// The forms of a step. `kWord` is its row in the table of keywords.

struct Step;  // a form may hold a std::vector<Step>

struct UnknownStep {
  static constexpr std::string_view kWord{};
};

struct RewriteStep : FactRequest {
  static constexpr std::string_view kWord = "rewrite";
};

struct InstancesStep : FactRequest {
  static constexpr std::string_view kWord = "instances";
};

struct ApplyStep : FactRequest {
  static constexpr std::string_view kWord = "apply";
};

struct ReflexivityStep {
  static constexpr std::string_view kWord = "reflexivity";
};

struct NormaliseStep {
  static constexpr std::string_view kWord = "normalise";
  Target target;
};

struct SymmetryStep {
  static constexpr std::string_view kWord = "symmetry";
};

struct TransitivityStep {
  static constexpr std::string_view kWord = "transitivity";
  NodeId term = kNone;
};

struct CalcStep {
  static constexpr std::string_view kWord = "calc";
  NodeId first = kNone;
  std::vector<CalcLine> lines;  // only whole lines, even if the step is broken
};

struct HaveStep {
  static constexpr std::string_view kWord = "have";
  Name name;
  StatementId statement = kNone;
  std::optional<Hints> hints;
};

struct SimplifyStep {
  static constexpr std::string_view kWord = "simplify";
  std::vector<FactUse> facts;
};

struct CongruenceStep {
  static constexpr std::string_view kWord = "congruence";
};

struct AdmitStep {
  static constexpr std::string_view kWord = "admit";
};

// case PATTERN STEPS    or    case PATTERN by HINTS
struct CaseSyntax {
  NodeId pattern = kNone;
  bool is_default = false;  // `case _`, which has hints and stands for all that no other case picks
  std::optional<Hints> hints;
  std::vector<Step> steps;
  bool broken = false;  // its head holds a syntax error
  Span keyword;
  Span head;  // `case` and the pattern
  Span span;  // up to its last step
};

// What follows the subject of `induction` or `cases`: either hints, or cases.
struct SplitSyntax {
  std::optional<Hints> hints;
  std::vector<CaseSyntax> cases;
  Span head;  // the step's word and its subject
  std::optional<Span> end;
};

struct InductionStep : SplitSyntax {
  static constexpr std::string_view kWord = "induction";
  NodeId variable = kNone;  // read as any term
};

struct CasesStep : SplitSyntax {
  static constexpr std::string_view kWord = "cases";
  Name name;  // of the hypothesis, if one is written
  NodeId term = kNone;
};

struct ExtensionalityStep {
  static constexpr std::string_view kWord = "extensionality";
  std::vector<Name> variables;  // one for each argument
};

struct Step {
  using Form = std::variant<UnknownStep, RewriteStep, InstancesStep, ApplyStep, ReflexivityStep, NormaliseStep,
                            SymmetryStep, TransitivityStep, CalcStep, HaveStep, SimplifyStep, CongruenceStep, AdmitStep,
                            InductionStep, CasesStep, ExtensionalityStep>;

  Span span;
  Span keyword;
  bool broken = false;  // it holds a syntax error outside its cases, which is among the tree's diagnostics
  Form form;

  template <class... Forms>
  [[nodiscard]] bool is() const {
    return (std::holds_alternative<Forms>(form) || ...);
  }
  // It must be a calc.
  [[nodiscard]] const CalcStep& calc() const { return std::get<CalcStep>(form); }
  // Null unless its form is a FactRequest.
  [[nodiscard]] const FactRequest* request() const;
  // Null unless it is `induction` or `cases`.
  [[nodiscard]] const SplitSyntax* split() const;
};

struct Proof {
  Span keyword;
  std::vector<Step> steps;
  std::optional<Span> qed;  // a missing one is among the diagnostics
  Span span;
};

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
  enum class Kind : std::uint8_t { normalise, match, instances, simplify, assumptions };

  Kind kind = Kind::normalise;
  NodeId term = kNone;
  Name relation;                // normalise, instances: after `for`
  std::vector<Binder> binders;  // match
  NodeId pattern = kNone;       // match
  FactUse fact;                 // instances, assumptions
  std::optional<Span> units;    // match, instances
  std::optional<Number> limit;  // match, instances
  std::vector<FactUse> facts;   // simplify; it may be empty
};

struct Tree {
  ItemKind kind = ItemKind::stray;
  Span keyword;
  Span span;  // up to its last token that is no comment
  std::variant<std::monostate, ImportItem, SortItem, ConstItem, OpItem, RelationItem, ProperItem, InstanceItem,
               FactItem, RulesItem, ShowItem, DataItem, DefineItem>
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
