// Checks one item. Each kind of item is defined in the file that has its name, and one that is missing does not
// compile.
//
// After an error, a sort, symbol or relation is still declared if enough of it was read, so that the items that use it
// can be checked. Nothing is ever assumed from such a text: no law, no property of a relation, and no axiom.
#pragma once

#include <span>
#include <variant>
#include <vector>

#include "check/elaborate/elaborator.hpp"
#include "check/incremental/snapshot.hpp"
#include "check/items/declared.hpp"
#include "check/scope/lookup.hpp"

namespace modulo::check {

class Declarer {
 public:
  Declarer(const Scope& scope, const Options& options, Budget& budget, Declared& declared, const Theory* theory)
      : scope_(scope.recording(declared.footprint)),
        tree_(*declared.tree),
        options_(options),
        budget_(budget),
        declared_(declared),
        theory_(theory),
        notation_(scope.notation()) {}

  void operator()(std::monostate /*stray*/) {}
  void operator()(const syntax::ImportItem& /*item*/) {}  // the snapshot's builder follows it
  void operator()(const syntax::SortItem& item);
  void operator()(const syntax::DataItem& item);
  void operator()(const syntax::DefineItem& item);
  void operator()(const syntax::ConstItem& item);
  void operator()(const syntax::OpItem& item);
  void operator()(const syntax::RelationItem& item);
  void operator()(const syntax::ProperItem& item);
  void operator()(const syntax::InstanceItem& item);
  void operator()(const syntax::FactItem& item);
  void operator()(const syntax::RulesItem& item);
  void operator()(const syntax::ShowItem& item);
  void operator()(const syntax::TheoryItem& /*item*/) {}  // the builder also pairs these two
  void operator()(const syntax::EndItem& /*item*/) {}
  void operator()(const syntax::SortsOfTheoryItem& item);
  void operator()(const syntax::TheoryInstanceItem& item);

 private:
  [[nodiscard]] bool is_whole() const { return tree_.diagnostics.empty(); }
  [[nodiscard]] Elaborator elaborator() const { return {scope_, tree_, budget_}; }
  [[nodiscard]] std::vector<FactPtr> facts_named(std::span<const syntax::Name> names) const;
  // `variables` gets its parameters.
  Sort declared_sort(const syntax::Name& name, std::span<const syntax::Name> written, SortVariables& variables);
  // Throws ItemError if the fixity does not suit the parameters.
  [[nodiscard]] const Symbol* declared_symbol(const syntax::Name& name, std::vector<Sort> parameters, Sort result,
                                              Fixity fixity, Span fixity_span) const;
  // In data.cpp. Null, with a report, if it cannot be declared.
  const Symbol* add_constructor(const syntax::ConstructorSyntax& written, Sort sort, SortVariables variables);
  void add_natural_numbers(const syntax::DataItem::Successor& written, DataType& data);
  // In define.cpp.
  const Symbol* add_defined(const syntax::DefineItem& item, std::vector<Sort> sorts);
  void define_by_equations(const syntax::DefineItem& item);
  void define_by_body(const syntax::DefineItem& item);
  void add_equations(const syntax::DefineItem& item, const Symbol* op, std::span<const Claim> written);

  // In theory.cpp.
  Sort read_image(syntax::NodeId id, Sort parameter, SortVariables& shared) const;
  void instantiate(Instance instance, Span span, std::span<const syntax::Renaming> renamings,
                   std::span<const FactPtr> by);

  void report(Diagnostic diagnostic);
  // False, with a report, if it clashes with an earlier declaration.
  bool add(Entity entity);
  void declare_law(const LawDeclaration& law, Span span);

  Scope scope_;
  const syntax::Tree& tree_;
  const Options& options_;
  Budget& budget_;
  Declared& declared_;
  const Theory* theory_;
  syntax::Notation notation_;
};

}  // namespace modulo::check
