#include "product.hpp"

#include <doctest/doctest.h>

#include <cstdint>

namespace modulo::oracle {
namespace {

Sort the_sort() {
  return Sort::named("T");
}

const Symbol* symbol_named(const std::string& name) {
  const auto arity = static_cast<std::size_t>(operator_named(name).arity);
  return declare_symbol(name, std::vector(arity, the_sort()), the_sort());
}

Signature make_signature() {
  Signature signature;
  for (const Operator& op : operators()) {
    const Laws laws{op.assoc, op.comm, op.idem, op.unit.empty() ? nullptr : symbol_named(op.unit)};
    if (laws.any()) signature.declare(symbol_named(op.name), laws);
  }
  return signature;
}

const Signature& the_signature() {
  static const Signature signature = make_signature();
  return signature;
}

Term to_term(const Tree& tree) {
  if (tree.is_variable()) return Term::variable(static_cast<std::uint32_t>(tree.head[0] - 'X'), tree.head, the_sort());
  std::vector<Term> arguments;
  for (const Tree& argument : tree.arguments) arguments.push_back(to_term(argument));
  return Term::apply(symbol_named(tree.head), the_sort(), arguments);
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

Product::Product() : matcher_(the_signature(), budget_) {}

Tree Product::normalise(const Tree& tree) {
  return to_tree(matcher_.normalise(to_term(tree), {}));
}

std::vector<std::string> Product::matches(const Problem& problem, match::Units units) {
  std::vector<std::string> found;
  const std::vector<match::Equation> equations = {{to_term(problem.pattern), to_term(problem.subject), {}}};
  matcher_.match(equations, {}, units, [&](const Substitution& substitution) {
    found.push_back(describe(to_values(substitution)));
    return true;
  });
  return found;
}

std::vector<std::string> Product::instances(const Problem& problem, match::Units units, match::Places places) {
  const Tree replacement("f", {problem.pattern});
  const match::Rule rule = match::forwards({to_term(problem.pattern), equality(), to_term(replacement)});
  std::vector<std::string> found;
  std::map<Tree, std::size_t> choices;  // so far, for each context
  matcher_.instances(rule, to_term(problem.subject), {}, {.units = units, .places = places}, [&](const auto& instance) {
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
