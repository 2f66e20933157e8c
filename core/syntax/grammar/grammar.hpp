// The rules of the grammar above terms. Each fills in its part of the tree as it reads, so that what came before an
// error is kept. They are defined in statement_grammar.cpp, proof_grammar.cpp, split_grammar.cpp, item_grammar.cpp,
// program_grammar.cpp and theory_grammar.cpp.
#pragma once

#include <cstddef>
#include <string_view>
#include <type_traits>
#include <vector>

#include "syntax/grammar/reader.hpp"
#include "syntax/grammar/term_parser.hpp"

namespace modulo::syntax {

inline constexpr std::string_view kNoQed = "this proof has no `qed`";

class Grammar {
 public:
  Grammar(std::string_view text, const Notation& notation, Tree& tree)
      : reader_(text, notation, tree), terms_(reader_), tree_(tree) {}

  // Each reads the whole text.
  void whole_item();
  NodeId whole_term();
  StatementId whole_statement();

 private:
  void finish();
  void expect_end();

  // Statements
  StatementId statement(std::size_t depth = 0);
  void binders(std::vector<Binder>& found);
  bool binder_group(std::vector<Binder>& found);
  [[nodiscard]] bool at_named_premise() const;
  PremiseSyntax named_premise(std::size_t depth);
  ClaimSyntax claim();
  StatementId add_statement(StatementSyntax statement);

  // Proofs
  void proof(Proof& proof);
  void step(Step& step);
  // What follows the word of a step.
  template <class Form>
    requires std::is_empty_v<Form>
  void arguments(Form& /*step*/) {}
  void arguments(FactRequest& step);
  void arguments(ApplyStep& step);
  void arguments(NormaliseStep& step);
  void arguments(TransitivityStep& step);
  void arguments(CalcStep& step);
  void arguments(HaveStep& step);
  void arguments(SimplifyStep& step);
  void arguments(AlgebraStep& step);
  void arguments(InductionStep& step);
  void arguments(CasesStep& step);
  void arguments(ExtensionalityStep& step);
  void end_split_head(SplitSyntax& split);
  void cases(SplitSyntax& split);
  void case_head(CaseSyntax& one, bool has_default);
  void expect_step_end(bool is_calc);
  void skip_step(Offset begin);
  void options(FactRequest& step, bool is_apply);
  void target(Target& target, bool has_sides);
  [[nodiscard]] bool at_step_boundary() const;
  Hints hints();
  void directed_fact(FactUse& use);
  Name fact_name();
  [[nodiscard]] bool names_own_fact() const;
  bool accept_units(std::optional<Span>& units);
  [[nodiscard]] bool at_fact_list() const;
  void optional_fact_list(std::vector<FactUse>& facts);
  void fact_list(std::vector<FactUse>& facts);
  void bindings(FactUse& use, TermParser::Stops stops = {});
  void refuse_repeat(bool repeated) const;

  // Items
  void item_body();
  void import_item(ImportItem& item);
  Name quoted_path(Role role);
  void sort_head(Name& name, std::vector<Name>& parameters);
  void data_item(DataItem& item);
  [[nodiscard]] bool at_successor(const DataItem& item) const;
  ConstructorSyntax constructor();
  void define_item(DefineItem& item);
  void define_head(DefineItem& item);
  void parameters(std::vector<Binder>& found);
  void equations(DefineItem& item);
  EquationSyntax equation();
  void const_item(ConstItem& item);
  void op_item(OpItem& item);
  void relation_item(RelationItem& item);
  void proper_item(ProperItem& item);
  void instance_item(InstanceItem& item);
  void fact_item(FactItem& item);
  void theorem_item(FactItem& item);
  void show_item(ShowItem& item);
  void show_options(ShowItem& item);
  void label(Name& name, std::string_view what);
  Name spelling(Role role, std::string_view what);
  Name spelling_before_colon(Role role, std::string_view what);
  [[nodiscard]] bool another_colon_follows() const;
  void operator_use(OperatorUse& use);
  Name take_relation(std::size_t length);
  Name relation_name();
  RelationUse relation_use();
  void signature(SignatureSyntax& signature, bool may_be_constant = false);
  void expect_arrow(std::string_view advice);
  bool accept_fixity(Fixity& fixity, Span& span);
  bool accept_law(LawsSyntax& laws);
  void justification(std::vector<Name>& facts);

  // Theories
  void theory_item(TheoryItem& item);
  void theory_name(TheoryName& theory);
  [[nodiscard]] bool at_sorts_of_theory() const;
  void sorts_of_theory_item(SortsOfTheoryItem& item);
  [[nodiscard]] bool at_theory_instance() const;
  void theory_instance_item(TheoryInstanceItem& item);
  Renaming renaming();
  void renamed_use(OperatorUse& use, std::string_view what);
  Name renamed_spelling(std::string_view what);

  Reader reader_;
  TermParser terms_;
  Tree& tree_;
  Notation own_notation_;        // of a definition, which has the operator that it defines
  Notation local_facts_;         // knows the item's own hypotheses
  std::size_t open_splits_ = 0;  // the steps that a `case` could belong to
};

}  // namespace modulo::syntax
