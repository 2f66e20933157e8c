// The result of checking one item's declaration. It holds no offset into the file, so later versions can share it.
#pragma once

#include <algorithm>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "check/incremental/footprint.hpp"
#include "kernel/rules/definition.hpp"
#include "kernel/rules/theorem.hpp"
#include "syntax/grammar/notation.hpp"
#include "syntax/tree.hpp"
#include "term/data_type.hpp"
#include "term/law_statements.hpp"

namespace modulo::check {

struct Instance;  // in check/theories/instance.hpp

// An assumption of a theory, at the sorts of an instance, that nothing gave.
struct MissingAssumption {
  std::string name;  // that of its axiom, or a word such as `assoc`
  Statement statement;
};

struct Declared {
  std::shared_ptr<const syntax::Tree> tree;
  // Of `data`: the sort, then the constructors. Of `define`: the operator, then each equation, under its spelling.
  std::vector<Entity> entities;
  // Neither is there after an error. The sort and the operators are then declared as if by `sort` and `op`.
  std::optional<DataType> data;  // for `Nat`, `law` holds the laws of `+`, which are not assumed
  std::shared_ptr<const kernel::Definition> definition;  // its equations are those of the entities, in order
  // Of a `coverage` error on the first line of a definition: left sides that are missing, with variables in them.
  std::vector<Term> missing_equations;
  std::vector<FactPtr> asked;  // by `show assumptions`, which has no job: see Report::assumptions
  std::optional<LawDeclaration> law;
  std::vector<FactPtr> law_facts;  // after `by`; without any, the law is assumed
  // With Options::keep_certificates: how those facts give the law.
  std::map<Law, kernel::Theorem> law_proofs;
  std::optional<kernel::Theorem> proper_proof;

  // Of `instance THEORY for` and `sort H : THEORY`, unless there is an error. The names that it gives are the entities.
  std::shared_ptr<const Instance> instance;
  std::vector<MissingAssumption> missing_assumptions;  // of a `law` error

  std::vector<Diagnostic> diagnostics;  // the tree's too
  bool has_job = false;
  Footprint footprint;

  [[nodiscard]] bool has_error() const {
    return std::ranges::count(diagnostics, Severity::error, &Diagnostic::severity) != 0;
  }
  // The operator of a `define` that has an error, or else null.
  [[nodiscard]] const Symbol* broken_definition() const {
    return tree->kind == syntax::ItemKind::define && !definition && !entities.empty() ? entities.front().symbol
                                                                                      : nullptr;
  }
  // Its own, or those that its instance adds.
  [[nodiscard]] std::vector<LawDeclaration> laws() const;
  // Whether it adds a sort, a symbol, a relation, a law or an instance of a theory.
  [[nodiscard]] bool changes_vocabulary() const {
    if (law || instance) return true;
    return !entities.empty() &&
           (entities.front().space != Namespace::fact || syntax::Notation::fact_shapes_grammar(entities.front().name));
  }
};

}  // namespace modulo::check
