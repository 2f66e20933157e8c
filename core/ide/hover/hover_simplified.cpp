#include "ide/hover/hover_simplified.hpp"

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>

#include "check/scope/definitions.hpp"
#include "check/scope/semirings.hpp"
#include "ide/context/bounded.hpp"
#include "tactics/algebra/algebra.hpp"
#include "tactics/simplify/simplify.hpp"
#include "tactics/step_error.hpp"

namespace modulo::ide {
namespace {

constexpr std::uint64_t kStepsForOneList = 500'000;
constexpr std::uint64_t kStepsForAllLists = 3 * kStepsForOneList;
constexpr std::size_t kMaxSimplifiedForms = 3;

// A statement's variables and sort variables are unknowns to the rules, and must not be taken for the rules' own.
Term with_variables_fixed(const Term& term) {
  Substitution locals;
  for_each_subterm(term, [&](const Term& part) {
    while (locals.sorts.size() < part.sort().variable_bound()) {
      locals.sorts.push_back(Sort::fixed(static_cast<std::uint32_t>(locals.sorts.size()), ""));
    }
    return part.has_sort_variables();
  });
  for (const Term& variable : variables_of(term)) {
    const Symbol& symbol = *variable.symbol();
    locals.terms.resize(std::max<std::size_t>(locals.terms.size(), symbol.index + 1));
    locals.terms[symbol.index] = Term::local(symbol.index, symbol.name, substitute(variable.sort(), locals.sorts));
  }
  return substitute(term, locals);
}

// Empty if it gives up.
std::vector<Term> simplified_by(ItemContext& context, const std::string& list, std::span<const Term> terms,
                                const Position& position) {
  std::vector<Term> results;
  const auto simplify_all = [&] {
    std::vector<tactics::Use> rules;
    for (const check::Entity* named : context.scope().with_all_copies().meanings(list)) {
      if (!named->rules) continue;
      context.budget().spend(named->rules->rules.size());
      for (const auto& [fact, backwards] : named->rules->rules) rules.push_back({fact, {}, backwards});
    }
    for (const Term& term : terms) {
      results.push_back(tactics::simplify_term(context.matcher(), term, rules, position));
    }
  };
  try {
    if (attempt(context.budget(), kStepsForOneList, simplify_all)) return results;
  } catch (const tactics::StepError&) {
    return {};
  }
  return {};
}

}  // namespace

std::vector<Simplified> simplified_forms(ItemContext& context, std::span<const Term> terms, const Position& position) {
  // Only the equivalence: a list of inequations would give a bound, not another form of the same term.
  const Position up_to(Directed{context.scope().signature().equivalence_at(position)});
  std::vector<Term> normal;
  const auto normalise_all = [&] {
    for (const Term& term : terms) normal.push_back(context.matcher().normalise(with_variables_fixed(term), up_to));
  };
  const auto declarations = context.scope().all(check::Namespace::fact);
  const auto is_list = [&](const check::Declaration& declaration) {
    return declaration.entity->rules != nullptr && context.scope().is_visible(declaration) &&
           !declaration.entity->is_copy() && !check::is_arithmetic_list(declaration);
  };
  if (std::none_of(declarations.begin(), declarations.end(), is_list)) return {};
  if (!attempt(context.budget(), kStepsForOneList, normalise_all)) return {};

  std::vector<Simplified> forms;
  const std::uint64_t last_start = context.budget().spent() + kStepsForAllLists;
  std::vector<const check::Declaration*> lists;
  for (auto at = declarations.rbegin(); at != declarations.rend(); ++at) {
    if (is_list(*at)) lists.push_back(&*at);
  }
  std::ranges::stable_sort(lists, {}, &check::Declaration::is_weak);
  for (const check::Declaration* at : lists) {
    // The weak ones mostly do a part of what the others do.
    if (at->is_weak && !forms.empty()) break;
    if (forms.size() == kMaxSimplifiedForms || context.budget().spent() > last_start) break;
    std::vector<Term> results = simplified_by(context, at->entity->name, normal, up_to);
    const auto is_same = [&](const Simplified& form) { return form.terms == results; };
    if (results.empty() || results == normal || std::any_of(forms.begin(), forms.end(), is_same)) continue;
    forms.push_back({at->entity->name, std::move(results)});
  }
  return forms;
}

Term computed_value(ItemContext& context, const Term& term) {
  if (term.has_variables() || term.has_locals()) return {};
  // A definition's own equations count, so that its base cases have values.
  const check::Scope& scope = context.item().scope_after();
  const std::vector<tactics::Use> rules = check::default_rules(scope);
  if (rules.empty()) return {};
  match::Matcher matcher(scope.signature(), context.budget());
  const Term closed = with_variables_fixed(term);
  Term value;
  try {
    attempt(context.budget(), kRequestSteps, [&] {
      const Term result = tactics::value_of(matcher, closed, rules, kSearchSteps);
      if (result && !matcher.equal(result, closed, Position())) value = result;
    });
  } catch (const tactics::StepError&) {
    return {};
  }
  return value;
}

Term collected_form(ItemContext& context, const Term& term) {
  Term polynomial;
  attempt(context.budget(), kStepsForOneList, [&] {
    polynomial = tactics::collected(context.matcher(), with_variables_fixed(term), check::semirings_in(context.scope()))
                     .value_or(Term());
  });
  return polynomial;
}

}  // namespace modulo::ide
