// From syntax to terms: resolves names and infers sorts, as generally as possible.
#pragma once

#include <cstddef>
#include <span>
#include <string_view>
#include <vector>

#include "check/scope/scope.hpp"
#include "syntax/tree.hpp"
#include "tactics/goal.hpp"
#include "term/limits.hpp"

namespace modulo::check {

struct Notes;
class Typing;

// Lists that name lists can double at each line.
inline constexpr std::size_t kMaxListedRules = 200'000;

// Cheap to make, so make one for each step. Every call may throw ItemError, LimitError or Cancelled.
class Elaborator {
 public:
  // Inside a proof, `goal` gives the local constants, fixed sorts and hypotheses. All but `scope` must outlive this.
  Elaborator(Scope scope, const syntax::Tree& tree, Budget& budget, const tactics::Goal* goal = nullptr,
             Notes* notes = nullptr)
      : scope_(scope), tree_(tree), budget_(budget), goal_(goal), notes_(notes) {}

  // Variables are numbered in the order written, and unnamed premises get their names. Outside a proof, sorts that
  // stay open become variables. Inside, they are taken from like terms of the goal, or else are an error.
  [[nodiscard]] Statement statement(syntax::StatementId id) const;
  // It has no variables of either kind: outside a proof, sorts that stay open become fixed ones.
  [[nodiscard]] Term term(syntax::NodeId id, Sort expected = {}) const;
  // The overload that applies at this sort. `=` for an empty name.
  [[nodiscard]] const Relation* relation(const syntax::Name& name, Sort sort) const;

  // TERM [for RELATION], each helping to settle the other. The relation is null if the name is empty.
  struct Subject {
    Term term;
    const Relation* relation = nullptr;
  };
  [[nodiscard]] Subject subject(syntax::NodeId id, const syntax::Name& relation) const;

  // The two terms of `show match`, at one sort. Only the pattern has variables, of terms or of sorts.
  struct MatchProblem {
    std::vector<Term> variables;
    Term pattern;
    Term subject;
  };
  [[nodiscard]] MatchProblem match_problem(const syntax::ShowItem& query) const;

  // One equation of the long form of `define`. `op` need not be in scope yet, but Notes point to its declaration only
  // if it is. The variables are those of the patterns, from left to right, with one for each `_`; the sort variables
  // are those of `op`. The left side is `op` on patterns, perhaps called on further ones. A pattern of `Nat` is a sum
  // of ones and numerals, after one variable at most.
  [[nodiscard]] Statement equation(const syntax::EquationSyntax& written, const Symbol* op) const;

  // The short form of `define`: its parameters as variables, and its body, whose sort is the result's.
  struct Abbreviation {
    std::vector<Term> parameters;
    Term body;
  };
  [[nodiscard]] Abbreviation abbreviation(const syntax::DefineItem& item) const;

  // What a `case` picks, where a term of this data sort is split.
  struct CasePattern {
    std::size_t index = 0;            // in DataType::cases
    std::vector<syntax::Name> names;  // for that case's variables, in order; the text is empty for `_`
  };
  [[nodiscard]] CasePattern case_pattern(syntax::NodeId id, Sort sort) const;

  // All that the name stands for: hypotheses of the goal, or else axioms and theorems. A rule list is an error.
  [[nodiscard]] std::vector<FactPtr> facts(const syntax::Name& name) const;
  [[nodiscard]] FactPtr hypothesis(const syntax::Name& name) const;
  // One name, with its arrow. Of its facts, those are kept that the `with` bindings fit.
  [[nodiscard]] tactics::Use use(const syntax::FactUse& written) const;
  // The same for hints and `simplify`, in order, with rule lists written out.
  [[nodiscard]] std::vector<tactics::Use> uses(std::span<const syntax::FactUse> written) const;
  // For `simplify`, whose list may be left out: those, and the rules that it takes unasked.
  [[nodiscard]] std::vector<tactics::Use> simplification_rules(std::span<const syntax::FactUse> written) const;
  // Whether the hints are the word `algebra`, and no fact or hypothesis has that name.
  [[nodiscard]] bool asks_for_algebra(const syntax::Hints& written) const;

 private:
  [[nodiscard]] Subject term_under(syntax::NodeId id, Sort expected, const syntax::Name& relation) const;
  [[nodiscard]] std::vector<std::string_view> hypothesis_names() const;
  [[nodiscard]] FactPtr find_hypothesis(const syntax::Name& name) const;
  [[nodiscard]] const Entity& fact_or_list(const syntax::Name& name) const;
  // `definitions`, or an `ih` that stands for nothing.
  [[nodiscard]] bool is_built_in_list(const syntax::Name& name) const;
  [[nodiscard]] Substitution bindings(const Fact& fact, std::span<const syntax::Binding> written) const;
  [[nodiscard]] Substitution bindings(Typing& typing, const Fact& fact, std::span<const syntax::Binding> written) const;

  Scope scope_;
  const syntax::Tree& tree_;
  Budget& budget_;
  const tactics::Goal* goal_;
  Notes* notes_;
};

}  // namespace modulo::check
