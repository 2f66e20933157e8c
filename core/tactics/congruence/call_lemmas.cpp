#include <algorithm>
#include <unordered_set>

#include "tactics/congruence/lemmas.hpp"
#include "term/function.hpp"

namespace modulo::tactics::congruence {
namespace {

Term called_on(Term function, std::span<const Term> arguments) {
  for (const Term& argument : arguments) function = call(function, argument);
  return function;
}

}  // namespace

Lemmas call_lemmas(std::span<const Term> subterms, Budget& budget) {
  std::unordered_set<const Symbol*> used_as_values;
  std::vector<std::pair<Term, std::size_t>> partial;  // each with the number of arguments that it lacks
  for (const Term& term : subterms) {
    if (!is_function(term.sort())) continue;
    const CallChain chain = call_chain(term);
    const Symbol* head = chain.function.symbol();
    if (head->form != Symbol::Form::curried || chain.arguments.size() >= head->of->parameters.size()) continue;
    used_as_values.insert(head->of);
    partial.emplace_back(term, head->of->parameters.size() - chain.arguments.size());
  }

  Lemmas lemmas;
  if (partial.empty()) return lemmas;
  std::unordered_set<Term> seen;
  const auto add = [&](const Term& calls) {
    budget.spend(16);
    if (seen.insert(calls).second) lemmas.push_back({std::nullopt, {calls, equality(), saturated(calls)}});
  };
  for (const Term& term : subterms) {
    if (used_as_values.contains(term.symbol())) {
      const Term application = unfold(term);
      add(partial_application(term.symbol(), term.sort(), application.arguments()));
    }
    if (!is_call(term)) continue;
    // What is called here may turn out to be any partial application of its sort.
    const std::vector<Term> arguments = call_chain(term).arguments;
    budget.spend(arguments.size() + partial.size());
    for (const auto& [function, lacking] : partial) {
      if (lacking > arguments.size()) continue;
      const Term* called = &term;
      for (std::size_t i = 0; i < lacking; ++i) called = called->arguments().data();
      if (called->sort() == function.sort()) add(called_on(function, std::span(arguments).last(lacking)));
    }
  }
  return lemmas;
}

}  // namespace modulo::tactics::congruence
