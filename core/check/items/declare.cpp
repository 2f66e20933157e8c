#include "check/items/declare.hpp"

#include <algorithm>
#include <utility>

#include "check/items/declarer.hpp"
#include "check/items/law_subject.hpp"
#include "check/scope/overloads.hpp"

namespace modulo::check {

void Declarer::report(Diagnostic diagnostic) {
  constexpr std::size_t kMaxPerItem = 100;
  if (declared_.diagnostics.size() < kMaxPerItem) declared_.diagnostics.push_back(std::move(diagnostic));
}

bool Declarer::add(Entity entity) {
  if (const std::optional<Clash> clash = find_clash(scope_, entity)) {
    Diagnostic diagnostic(entity.span, Code::duplicate, clash->message);
    diagnostic.related = related_to(*clash->earlier, "the earlier declaration");
    report(std::move(diagnostic));
    return false;
  }
  std::optional<std::string> misfit;
  if (entity.symbol != nullptr) misfit = notation_.declare(entity.name, entity.symbol->fixity);
  if (entity.relation != nullptr) misfit = notation_.declare_relation(entity.name);
  if (misfit) {
    report({entity.span, Code::duplicate, *misfit});
    return false;
  }
  if (entity.symbol != nullptr) {
    if (auto conflict = find_arity_conflict(scope_, scope_.signature(), entity.symbol, entity.span)) report(*conflict);
  }
  declared_.entities.push_back(std::move(entity));
  return true;
}

void Declarer::declare_law(const LawDeclaration& law, Span span) {
  declared_.law = law;
  if (!law.laws.assoc) return;
  Signature after = scope_.signature();
  law.add_to(after);
  if (auto conflict = find_arity_conflict(scope_, after, law.op, span)) report(*conflict);
}

std::vector<FactPtr> Declarer::facts_named(std::span<const syntax::Name> names) const {
  std::vector<syntax::FactUse> written;
  for (const syntax::Name& name : names) written.push_back({.name = name});
  std::vector<FactPtr> facts;
  for (tactics::Use& use : tactics::members_of(elaborator().uses(written))) facts.push_back(std::move(use.fact));
  return facts;
}

Declared declare(const Scope& scope, std::shared_ptr<const syntax::Tree> tree, const Options& options,
                 const std::stop_token& stop, const Theory* theory) {
  Declared declared{.tree = std::move(tree)};
  declared.diagnostics.assign(declared.tree->diagnostics.begin(), declared.tree->diagnostics.end());
  // A low budget is meant to cut searches short, not to lose declarations.
  Budget budget(std::max(options.budget, kDefaultBudget), stop);
  try {
    std::visit(Declarer(scope, options, budget, declared, theory), declared.tree->item);
  } catch (...) {
    declared.diagnostics.push_back(current_failure(declared.tree->keyword));
  }
  declared.footprint.tidy();
  return declared;
}

}  // namespace modulo::check
