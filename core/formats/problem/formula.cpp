#include "formats/problem/formula.hpp"

#include <algorithm>
#include <iterator>
#include <string>
#include <utility>

#include "platform/stack.hpp"

namespace modulo::formats {
namespace {

constexpr std::size_t kMaxClauseSteps = 5'000'000;
constexpr std::size_t kMaxPremiseDepth = 20;

}  // namespace

std::vector<Clause> Clausifier::clauses(const Formulas& formulas, const Location& location) {
  formulas_ = &formulas;
  location_ = location;
  return expand(formulas.size() - 1, true);
}

ClaimId Clausifier::claim_of(const Clause& clause, VariableId binds_from) {
  if (clause.conclusions.size() > 1) {
    throw Refusal(location_, "this is not a Horn clause: a script cannot say that one of several equations holds");
  }
  if (clause.conclusions.empty()) {
    throw Refusal(location_, premise_depth_ > 0
                                 ? "a script cannot say that something exists"
                                 : "a script cannot say that terms differ, or that something is false; only a "
                                   "`negated_conjecture` may, as it becomes a goal");
  }
  const Claim& conclusion = problem_.claims[clause.conclusions.front()];
  return problem_.add_claim({conclusion.left, conclusion.right, clause.premises, binds_from});
}

std::vector<Clause> Clausifier::expand(FormulaId id, bool holds) {
  spend(1);
  return platform::deep([&] { return expand_here((*formulas_)[id], holds); });
}

std::vector<Clause> Clausifier::expand_here(const Formula& formula, bool holds) {
  switch (formula.kind) {
    case Formula::Kind::equation:
      return {holds ? Clause{.conclusions = {formula.equation}} : Clause{.premises = {formula.equation}}};
    case Formula::Kind::negation:
      return expand(formula.parts.front(), !holds);
    case Formula::Kind::forall:
      return holds ? expand(formula.parts.front(), true) : std::vector{denial_of_forall(formula)};
    case Formula::Kind::conjunction:
      break;
  }
  std::vector<Clause> all(holds ? 0 : 1);
  for (const FormulaId part : formula.parts) {
    std::vector<Clause> some = expand(part, holds);
    spend(some.size());
    if (holds) {
      std::ranges::move(some, std::back_inserter(all));
    } else {
      all = either(std::move(all), some);
    }
  }
  return all;
}

std::vector<Clause> Clausifier::either(std::vector<Clause> left, const std::vector<Clause>& right) {
  std::vector<Clause> product;
  for (Clause& one : left) {
    for (const Clause& other : right) {
      const bool is_last = &other == &right.back();
      spend(1 + other.premises.size() + other.conclusions.size());
      if (!is_last) spend(one.premises.size() + one.conclusions.size());
      Clause& both = product.emplace_back(is_last ? std::exchange(one, {}) : one);
      std::ranges::copy(other.premises, std::back_inserter(both.premises));
      std::ranges::copy(other.conclusions, std::back_inserter(both.conclusions));
    }
  }
  return product;
}

Clause Clausifier::denial_of_forall(const Formula& formula) {
  if (++premise_depth_ > kMaxPremiseDepth) {
    throw Refusal(location_, "quantifiers alternate more than " + std::to_string(kMaxPremiseDepth) + " times");
  }
  Clause denial;
  for (const Clause& clause : expand(formula.parts.front(), true)) {
    denial.premises.push_back(claim_of(clause, formula.binds_from));
  }
  --premise_depth_;
  return denial;
}

void Clausifier::spend(std::size_t steps) {
  steps_ += steps;
  if (steps_ > kMaxClauseSteps) throw Refusal(location_, "the problem gives too many clauses");
}

}  // namespace modulo::formats
