// The parts of a tree that are proofs: steps, their hints and their cases.
#pragma once

#include <cstdint>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "syntax/term_tree.hpp"

namespace modulo::syntax {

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

// by FACT [with …], …    or    by simplify [<-] FACT, … [units]    where the list of `simplify` may be empty
struct Hints {
  bool simplify = false;
  std::vector<FactUse> facts;
  Span span;  // from `by` on
  std::optional<Span> units;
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
  Target target;  // the goal or a hypothesis
  std::optional<Span> units;
};

struct AlgebraStep {
  static constexpr std::string_view kWord = "algebra";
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
                            InductionStep, CasesStep, ExtensionalityStep, AlgebraStep>;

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

}  // namespace modulo::syntax
