#include "check/items/declare_laws.hpp"

#include <algorithm>
#include <deque>

#include "check/elaborate/elaborator.hpp"
#include "check/elaborate/inference.hpp"
#include "check/scope/lookup.hpp"
#include "term/law_statements.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::Name;

namespace {

template <class Action>
auto blaming(Span span, Action action) {
  try {
    return action();
  } catch (const LawError& error) {
    throw ItemError(span, Code::law, error.what());
  }
}

// Settles the overloads of an operator together with those of the relations at its arguments and result.
class LawSubject {
 public:
  // `misfit` is the code for sorts that do not agree.
  LawSubject(const Scope& scope, const syntax::Tree& tree, const syntax::OperatorUse& op, std::size_t arity,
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
    for (const Declaration* one : options.declarations) {
      options.overloads.push_back({one->entity->symbol->parameters, one->entity->symbol->result});
    }
    std::vector<std::optional<Type>> values;
    for (std::size_t i = 0; i <= arity; ++i) {
      types_.push_back(op.signature ? inference_.instantiate(written_[i], values) : inference_.unknown());
    }
    inference_.choose(options.overloads, types_);
  }

  // `place` counts the arguments, and then the result. Returns a number for `relation`.
  std::size_t relate(std::size_t place, const Name& name) {
    if (!name || name.text == "=") return 0;
    Options& options = add_options(Namespace::relation, name, 0);
    for (const Declaration* one : options.declarations)
      options.overloads.push_back({{&one->entity->relation->sort, 1}, {}});
    return inference_.choose(options.overloads, {types_[place]});
  }

  const Symbol* solve() {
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

  [[nodiscard]] const Relation* relation(std::size_t number) const {
    return number == 0 ? equality() : chosen(number).relation;
  }
  // Those written with the operator, if any.
  [[nodiscard]] const std::vector<Sort>& written_sorts() const { return written_; }

 private:
  struct Options {
    const Name* name;
    std::vector<const Declaration*> declarations;
    std::vector<Overload> overloads;
  };

  Options& add_options(Namespace space, const Name& name, std::size_t arity) {
    Options& options = options_.emplace_back(Options{&name, scope_.overloads(space, name.text)});
    if (!options.declarations.empty()) return options;
    const Sort any = Sort::variable(0);
    throw ItemError(unknown_name(scope_, name.span, {space, name.text, std::vector(arity, any), any}));
  }

  [[nodiscard]] const Entity& chosen(std::size_t use) const {
    return *options_[use].declarations[inference_.chosen(use)]->entity;
  }

  const Scope& scope_;
  Code misfit_;
  Inference inference_;
  std::vector<Sort> written_;
  std::vector<Type> types_;
  std::deque<Options> options_;  // by the number of their use
};

bool can_be_unit(const Symbol* op, const Symbol* unit) {
  try {
    left_unit_statement(op, unit, equality());
    right_unit_statement(op, unit, equality());
    return true;
  } catch (const LawError&) {
    return false;
  }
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

std::vector<FactPtr> find_facts(const Scope& scope, const syntax::Tree& tree, std::span<const Name> names,
                                Budget& budget) {
  std::vector<syntax::FactUse> written;
  for (const Name& name : names) written.push_back({.name = name});
  std::vector<FactPtr> facts;
  for (tactics::Use& use : Elaborator(scope, tree, budget).uses(written)) facts.push_back(std::move(use.fact));
  return facts;
}

Span span_of_names(std::span<const Name> names) {
  return {names.front().span.begin, names.back().span.end};
}

void require_consistent(const Scope& scope, const LawDeclaration& law, Span span) {
  Signature trial = scope.signature();
  blaming(span, [&] { law.add_to(trial); });
}

}  // namespace

void declare_own_laws(const Scope& scope, const Symbol* op, const syntax::LawsSyntax& written, Declared& declared) {
  LawDeclaration accepted{.op = op};
  const auto attempt = [&](Span span, const std::function<void(Laws&)>& add) {
    try {
      LawDeclaration extended = accepted;
      add(extended.laws);
      require_consistent(scope, extended, span);
      accepted = extended;
    } catch (const ItemError& error) {
      declared.diagnostics.push_back(error.diagnostic());
    }
  };
  if (written.assoc) attempt(*written.assoc, [](Laws& laws) { laws.assoc = true; });
  if (written.comm) attempt(*written.comm, [](Laws& laws) { laws.comm = true; });
  if (written.idem) attempt(*written.idem, [](Laws& laws) { laws.idem = true; });
  if (written.unit) attempt(written.unit.span, [&](Laws& laws) { laws.unit = find_unit(scope, op, written.unit); });
  if (accepted.laws.any()) declared.law = accepted;
}

void declare_instance(const Scope& scope, const syntax::InstanceItem& item, Budget& budget, Declared& declared) {
  LawSubject subject(scope, *declared.tree, item.op, 2, Code::law, budget);
  const std::size_t related = subject.relate(2, item.relation);
  const Symbol* op = subject.solve();
  const syntax::LawsSyntax& written = item.laws;
  const LawDeclaration law{op,
                           {written.assoc.has_value(), written.comm.has_value(), written.idem.has_value(),
                            written.unit ? find_unit(scope, op, written.unit) : nullptr},
                           subject.relation(related)};
  require_consistent(scope, law, written.span);
  if (item.op.signature && !generalises(subject.written_sorts(), sorts_under(*op, law.relation))) {
    throw ItemError(item.op.signature->span, Code::law,
                    "a law must hold wherever " + backquoted(op->name) + " does, not only at these sorts");
  }
  if (!item.by.empty()) {
    const std::vector<FactPtr> facts = find_facts(scope, *declared.tree, item.by, budget);
    declared.law_proofs = blaming(span_of_names(item.by), [&] {
      return kernel::confirm_laws(scope.signature(), op, law.laws, law.relation, facts, budget);
    });
    for (const kernel::ProvedLaw& proof : declared.law_proofs) declared.law_facts.push_back(proof.fact);
  }
  declared.law = law;
}

void declare_proper(const Scope& scope, const syntax::ProperItem& item, Budget& budget, Declared& declared) {
  LawSubject subject(scope, *declared.tree, item.op, item.arguments.size(), Code::sort, budget);
  std::vector<std::size_t> related;
  for (const syntax::RelationUse& argument : item.arguments)
    related.push_back(subject.relate(related.size(), argument.name));
  related.push_back(subject.relate(related.size(), item.result.name));
  Proper proper{.op = subject.solve(), .sorts = subject.written_sorts()};
  for (std::size_t i = 0; i < item.arguments.size(); ++i) {
    proper.arguments.emplace_back(subject.relation(related[i]), item.arguments[i].flipped);
  }
  proper.result = {subject.relation(related.back()), item.result.flipped};
  const LawDeclaration law{.op = proper.op, .proper = proper};
  require_consistent(scope, law, {item.op.name.span.begin, item.result.name.span.end});
  if (!item.by.empty()) {
    const std::vector<FactPtr> facts = find_facts(scope, *declared.tree, item.by, budget);
    declared.proper_proof = blaming(span_of_names(item.by),
                                    [&] { return kernel::confirm_proper(scope.signature(), proper, facts, budget); });
    declared.law_facts.push_back(declared.proper_proof->fact);
  }
  declared.law = law;
}

}  // namespace modulo::check
