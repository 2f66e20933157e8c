#include "formats/coq/terms.hpp"

#include <array>

#include "formats/coq/statements.hpp"
#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"
#include "term/numeral.hpp"

namespace modulo::coq {

Term Terms::nested(const Term& term) {
  if (term.is_numeral() && term.value() <= kMostSpeltOnes) {
    return nested(numeral(term.symbol()->of, term.symbol()->one, term.sort(), term.value()));
  }
  if (term.arguments().empty()) return term;
  if (const auto found = nested_.find(term.identity()); found != nested_.end()) return found->second.second;
  const Term unfolded = unfold(term);
  std::vector<Term> arguments;
  for (const Term& argument : unfolded.arguments()) {
    arguments.push_back(platform::deep([&] { return nested(argument); }));
  }
  Term made = apply(term.symbol(), term.sort(), arguments);
  nested_.emplace(term.identity(), std::pair(term, made));
  return made;
}

Term Terms::apply(const Symbol* symbol, Sort sort, std::span<const Term> arguments) {
  const Term made = Term::apply(symbol, sort, arguments);
  return interned_.emplace(made, made).first->second;
}

Term Terms::join(const Symbol* op, const Term& left, const Term& right) {
  return apply(op, result_sort(*op, left.sort(), right.sort()), std::array{left, right});
}

Term Terms::with_argument(const Term& term, std::size_t index, const Term& argument) {
  std::vector<Term> arguments(term.arguments().begin(), term.arguments().end());
  arguments[index] = argument;
  return apply(term.symbol(), term.sort(), arguments);
}

void Terms::bind(Group group, const Term& local) {
  const Expr variable = code_.variable(group, local.is_hole() ? "hole" : local.symbol()->name, of(local.sort()));
  written_.emplace(local, variable);
}

void Terms::bind(Group group, Sort fixed) {
  sorts_.emplace(fixed, code_.variable(group, sort_variable_spelling(fixed), code_.global("Type")));
}

Group Terms::group_of(const Term& variable) {
  if (const auto found = groups_.find(variable); found != groups_.end()) return found->second;
  const Group group = code_.group();
  bind(group, variable);
  return groups_[variable] = group;
}

Term Terms::fresh_variable(std::string_view name, Sort sort) {
  return Term::variable(--last_fresh_index_, name, sort);
}

Expr Terms::of(Sort sort) {
  return of_target(reading_.morphism.sorts.empty() ? sort : in_target(sort));
}

Expr Terms::of_target(Sort sort) {
  if (const auto found = sorts_.find(sort); found != sorts_.end()) return found->second;
  std::vector<Expr> arguments;
  for (const Sort argument : sort.arguments()) arguments.push_back(platform::deep([&] { return of_target(argument); }));
  if (!is_function(sort)) return sorts_[sort] = code_.call(theory_.sorts.at(key_of(sort)), std::move(arguments));
  const Group argument = code_.group();
  code_.variable(argument, "a", arguments[0]);
  return sorts_[sort] = code_.forall(argument, arguments[1]);
}

Expr Terms::of(const Term& term) {
  if (term.is_variable() || term.is_hole()) group_of(term);
  if (const auto found = written_.find(term); found != written_.end()) return found->second;
  if (term.is_numeral()) return written_[term] = of_numeral(term);
  if (is_call(term)) {
    const Expr called = platform::deep([&] { return of(term.arguments()[0]); });
    const Expr argument = platform::deep([&] { return of(term.arguments()[1]); });
    return written_[term] = code_.apply(called, {argument});
  }
  const Expr function = head(term);
  std::vector<Expr> arguments;
  for (const Term& argument : term.arguments()) arguments.push_back(platform::deep([&] { return of(argument); }));
  return written_[term] = code_.apply(function, std::move(arguments));
}

Expr Terms::of_numeral(const Term& leaf) {
  const Term one = Term::apply(leaf.symbol()->one, leaf.sort());
  return code_.call("Numerals.numeral", {of(leaf.sort()), head(join(leaf.symbol()->of, one, one)), of(one),
                                         code_.global(count_text(leaf.value()))});
}

Expr Terms::of(const Statement& statement) {
  const Group premises = code_.group();
  for (const Premise& premise : statement.premises) {
    code_.variable(premises, premise.name, platform::deep([&] { return of(premise.statement); }));
  }
  const Claim& claim = statement.conclusion;
  const Expr related = relation(claim.relation, claim.left.sort());
  Expr type = code_.forall(premises, code_.apply(related, {of(nested(claim.left)), of(nested(claim.right))}));
  for (std::size_t i = statement.variables.size(); i-- > 0;) {
    type = code_.forall(group_of(statement.variables[i]), type);
  }
  return type;
}

Expr Terms::instance(const Constant& constant, std::span<const Sort> sorts, std::span<const Sort> actual) {
  SortSubstitution values;
  for (std::size_t i = 0; i < sorts.size(); ++i) match_sort(sorts[i], in_target(actual[i]), values);
  std::vector<Expr> arguments;
  for (const Sort value : values) arguments.push_back(of_target(value));
  return code_.call((values.empty() ? "" : "@") + constant.name, std::move(arguments));
}

Expr Terms::relation(const Relation* relation, Sort sort) {
  relation = image(reading_.morphism, relation);
  if (relation == equality()) return code_.call("Modulo.equal", {of(sort)});
  return instance(theory_.relations.at(relation), {&relation->sort, 1}, {&sort, 1});
}

std::vector<Sort> sorts_at(const Term& term) {
  std::vector<Sort> sorts;
  for (const Term& argument : term.arguments()) sorts.push_back(argument.sort());
  sorts.push_back(term.sort());
  return sorts;
}

Expr Terms::head(const Term& term) {
  const bool is_curried = term.symbol()->form == Symbol::Form::curried;
  const Symbol* declared = image(reading_.morphism, is_curried ? term.symbol()->of : term.symbol());
  const auto found = theory_.symbols.find(declared);
  if (found == theory_.symbols.end()) throw Unexportable("it rests on a definition that has no copy in an instance");
  return instance(found->second, sorts_of(is_curried ? *curried(declared) : *declared), sorts_at(term));
}

Expr Terms::head(const Term& term, const Constant& constant) {
  return instance(constant, sorts_of(*term.symbol()), sorts_at(term));
}

Expr Terms::use(const Available& lemma, Sort sort, std::span<const Term> values) {
  const Statement& statement = lemma.statement;
  SortSubstitution sorts;
  match_sort(statement.conclusion.left.sort(), sort, sorts);
  for (std::size_t i = 0; i < values.size(); ++i) match_sort(statement.variables[i].sort(), values[i].sort(), sorts);
  std::vector<Expr> arguments;
  for (const Sort variable : sort_variables_of(statement)) arguments.push_back(of(substitute(variable, sorts)));
  for (const Term& value : values) arguments.push_back(of(value));
  return code_.apply(lemma.proof, std::move(arguments));
}

}  // namespace modulo::coq
