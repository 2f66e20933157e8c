#include "check/items/law_subject.hpp"

#include <algorithm>

#include "check/scope/lookup.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::Name;

namespace {

bool can_be_unit(const Symbol* op, const Symbol* unit) {
  try {
    for (const Law law : laws_in({.unit = unit})) statement_of({law, op, unit});
    return true;
  } catch (const LawError&) {
    return false;
  }
}

}  // namespace

LawSubject::LawSubject(const Scope& scope, const syntax::Tree& tree, const syntax::OperatorUse& op, std::size_t arity,
                       Code misfit, Budget& budget)
    : scope_(scope), misfit_(misfit), inference_(budget) {
  if (op.signature) written_ = read_signature(scope, tree, *op.signature);
  Options& options = add_options(Namespace::symbol, op.name, arity);
  const std::vector<const Declaration*> all = options.declarations;
  std::erase_if(options.declarations, [&](const Declaration* one) {
    const Symbol& symbol = *one->entity->symbol;
    return op.signature && !generalises(sorts_of(symbol), written_);
  });
  if (options.declarations.empty()) {
    throw ItemError(op.signature->span, Code::sort,
                    "no " + backquoted(op.name.text) + " has these sorts; there are" + list_overloads(all));
  }
  std::erase_if(options.declarations,
                [&](const Declaration* one) { return one->entity->symbol->parameters.size() != arity; });
  if (options.declarations.empty()) {
    throw ItemError(op.name.span, misfit,
                    "this needs an operator of " + arguments_text(arity) + ", not" + list_overloads(all));
  }
  if (!std::ranges::all_of(options.declarations, &Declaration::is_weak))
    std::erase_if(options.declarations, [](const Declaration* one) { return one->is_weak; });
  for (const Declaration* one : options.declarations) {
    options.overloads.push_back({one->entity->symbol->parameters, one->entity->symbol->result});
  }
  std::vector<std::optional<Type>> values;
  for (std::size_t i = 0; i <= arity; ++i) {
    types_.push_back(op.signature ? inference_.instantiate(written_[i], values) : inference_.unknown());
  }
  inference_.choose(options.overloads, types_);
}

std::size_t LawSubject::relate(std::size_t place, const Name& name) {
  if (!name || name.text == "=") return 0;
  Options& options = add_options(Namespace::relation, name, 0);
  for (const Declaration* one : options.declarations)
    options.overloads.push_back({{&one->entity->relation->sort, 1}, {}});
  return inference_.choose(options.overloads, {types_[place]});
}

const Symbol* LawSubject::solve() {
  const std::optional<Inference::Impasse> impasse = inference_.solve();
  if (!impasse) return chosen(0).symbol;
  const Options& options = options_[impasse->use];
  const std::string name = backquoted(options.name->text);
  if (impasse->fitting.empty()) {
    std::string listed = list_overloads(options_.front().declarations);
    if (impasse->use != 0) listed += list_overloads(options.declarations);
    throw ItemError(options.name->span, misfit_,
                    "the sorts of the operator and of its relations do not agree:" + listed);
  }
  std::vector<const Declaration*> fitting;
  for (const std::size_t overload : impasse->fitting) fitting.push_back(options.declarations[overload]);
  throw ItemError(options.name->span, Code::sort,
                  name + " is ambiguous here; write the operator with its sorts, as in `(" +
                      options_.front().name->text + " : A, B -> C)`, to choose among" + list_overloads(fitting));
}

LawSubject::Options& LawSubject::add_options(Namespace space, const Name& name, std::size_t arity) {
  Options& options = options_.emplace_back(Options{&name, scope_.overloads(space, name.text)});
  if (!options.declarations.empty()) return options;
  const Sort any = Sort::variable(0);
  throw ItemError(unknown_name(scope_, name.span, {space, name.text, std::vector(arity, any), any}));
}

const Symbol* find_unit(const Scope& scope, const Symbol* op, const Name& name) {
  const std::vector<const Declaration*> overloads = scope.overloads(Namespace::symbol, name.text);
  if (overloads.empty()) {
    throw ItemError(unknown_name(scope, name.span, {Namespace::symbol, name.text, {}, op->result}));
  }
  // Overloads do not overlap, so at most one fits. If none does, the Signature says why the first does not.
  const auto fitting = std::find_if(overloads.begin(), overloads.end(),
                                    [&](const Declaration* one) { return can_be_unit(op, one->entity->symbol); });
  return (fitting != overloads.end() ? *fitting : overloads.front())->entity->symbol;
}

void require_consistent(const Scope& scope, const LawDeclaration& law, Span span) {
  Signature trial = scope.signature();
  blaming(span, [&] { law.add_to(trial); });
}

}  // namespace modulo::check
