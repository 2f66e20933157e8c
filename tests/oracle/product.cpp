#include "product.hpp"

#include <doctest/doctest.h>

#include <array>
#include <cstdint>

namespace modulo::oracle {
namespace {

Sort list_of(Sort element) {
  return Sort::named("List", {&element, 1});
}

Sort subject_sort() {
  return list_of(Sort::named("T"));
}

Sort declared_sort(Setting setting) {
  return setting == Setting::polymorphic ? list_of(Sort::variable(0)) : subject_sort();
}

const Relation* relation_of(Setting setting) {
  if (setting != Setting::up_to_equivalence) return equality();
  return declare_relation(Relation::Kind::equivalence, "~", subject_sort());
}

const Symbol* symbol_named(const std::string& name, Setting setting) {
  const auto arity = static_cast<std::size_t>(operator_named(name).arity);
  return declare_symbol(name, std::vector(arity, declared_sort(setting)), declared_sort(setting));
}

Signature make_signature(Setting setting) {
  Signature signature;
  const Relation* relation = relation_of(setting);
  if (relation != equality()) signature.declare(relation);
  for (const Operator& op : operators()) {
    const Symbol* symbol = symbol_named(op.name, setting);
    if (relation != equality() && op.arity > 0) {
      signature.declare(Proper{symbol, std::vector<Directed>(symbol->parameters.size(), relation), relation});
    }
    const Laws laws{op.assoc, op.comm, op.idem, op.unit.empty() ? nullptr : symbol_named(op.unit, setting)};
    if (laws.any()) signature.declare(symbol, laws, relation);
  }
  return signature;
}

const Signature& signature_of(Setting setting) {
  static const std::array signatures = {make_signature(Setting::plain), make_signature(Setting::polymorphic),
                                        make_signature(Setting::up_to_equivalence)};
  return signatures.at(static_cast<std::size_t>(setting));
}

Term to_term(const Tree& tree, Setting setting, Sort sort) {
  if (tree.is_variable()) return Term::variable(static_cast<std::uint32_t>(tree.head[0] - 'X'), tree.head, sort);
  std::vector<Term> arguments;
  for (const Tree& argument : tree.arguments) arguments.push_back(to_term(argument, setting, sort));
  return Term::apply(symbol_named(tree.head, setting), sort, arguments);
}

Term to_pattern(const Tree& tree, Setting setting) {
  return to_term(tree, setting, declared_sort(setting));
}

Term to_subject(const Tree& tree, Setting setting) {
  return to_term(tree, setting, subject_sort());
}

Tree to_tree(const Term& term) {
  std::vector<Tree> arguments;
  for (const Term& argument : term.arguments()) arguments.push_back(to_tree(argument));
  return Tree(term.is_hole() ? "_" : term.symbol()->name, arguments);
}

Values to_values(const Substitution& substitution) {
  Values values;
  for (std::size_t i = 0; i < substitution.terms.size(); ++i) {
    if (substitution.terms[i]) values[{static_cast<char>('X' + i)}] = normal(to_tree(substitution.terms[i]));
  }
  return values;
}

}  // namespace

Product::Product(Setting setting)
    : setting_(setting), position_(relation_of(setting)), matcher_(signature_of(setting), budget_) {}

Tree Product::normalise(const Tree& tree) {
  return to_tree(matcher_.normalise(to_subject(tree, setting_), position_));
}

std::vector<std::string> Product::matches(const Problem& problem, match::Units units) {
  std::vector<std::string> found;
  const std::vector<match::Equation> equations = {
      {to_pattern(problem.pattern, setting_), to_subject(problem.subject, setting_), position_}};
  matcher_.match(equations, {}, units, [&](const Substitution& substitution) {
    found.push_back(describe(to_values(substitution)));
    return true;
  });
  return found;
}

std::vector<std::string> Product::instances(const Problem& problem, match::Units units, match::Places places) {
  const Tree replacement("f", {problem.pattern});
  const match::Rule rule = match::forwards(
      {to_pattern(problem.pattern, setting_), relation_of(setting_), to_pattern(replacement, setting_)});
  std::vector<std::string> found;
  std::map<Tree, std::size_t> choices;  // so far, for each context
  matcher_.instances(rule, to_subject(problem.subject, setting_), position_, {.units = units, .places = places},
                     [&](const auto& instance) {
                       const Tree context = normal(to_tree(instance.context));
                       const Values values = to_values(instance.substitution);
                       found.push_back(describe(context, values));
                       INFO(found.back());
                       REQUIRE(instance.choice == ++choices[context]);
                       REQUIRE(instance.occurrence == choices.size());
                       REQUIRE(normal(to_tree(instance.redex)).text == normal(replace(problem.pattern, values)).text);
                       REQUIRE(normal(to_tree(instance.result)).text ==
                               normal(replace(context, {{"_", replace(replacement, values)}})).text);
                       return true;
                     });
  return found;
}

void require_same(const std::vector<std::string>& found, const Solutions& expected) {
  std::string faults;
  Solutions seen;
  for (const std::string& solution : found) {
    if (!seen.insert(solution).second) faults += "\n  twice:   " + solution;
    if (!expected.contains(solution)) faults += "\n  wrong:   " + solution;
  }
  for (const std::string& solution : expected) {
    if (!seen.contains(solution)) faults += "\n  missing: " + solution;
  }
  REQUIRE_MESSAGE(faults.empty(), faults);
}

}  // namespace modulo::oracle
