#include "tactics/simplify/ordered_rewriting.hpp"

#include <algorithm>
#include <array>
#include <tuple>

namespace modulo::tactics {
namespace {

constexpr std::uint64_t kStepsToFindPermutation = 100'000;

bool is_permutative(match::Matcher& matcher, const Claim& claim) {
  const Position position(claim.relation);
  const std::array equation{match::Equation{claim.left, claim.right, position}};
  const std::vector<Term> variables = variables_of(claim.left);
  if (variables.size() < 2 || variables.size() != variables_of(claim.right).size()) return false;
  bool found = false;
  matcher.budget().within(kStepsToFindPermutation, [&] {
    matcher.match(equation, {}, match::Units::visible, [&](const Substitution& values) {
      found = std::ranges::all_of(variables, [&](const Term& variable) {
        const Term value = values.value_of(variable);
        return value && value.is_variable();
      });
      return !found;
    });
  });
  return found;
}

auto root_rank(const Term& term) {
  const Symbol& op = *term.symbol();
  return std::tuple(term.size(), std::string_view(op.name), op.kind, op.form, op.index, term.arguments().size());
}

}  // namespace

bool order_permutative_rules(match::Matcher& matcher, std::span<Use> rules) {
  for (Use& rule : rules)
    rule.is_ordered = !rule.is_arithmetic && is_permutative(matcher, rule.fact->statement.conclusion);
  return std::ranges::any_of(rules, &Use::is_ordered);
}

bool is_smaller(Term left, Term right, Budget& budget) {
  for (;;) {
    budget.spend(1 + left.arguments().size());
    if (root_rank(left) != root_rank(right)) return root_rank(left) < root_rank(right);
    if (left.sort() != right.sort()) return left.sort() < right.sort();
    if (left.is_numeral()) return left.value() < right.value();
    const auto [one, other] = std::ranges::mismatch(left.arguments(), right.arguments());
    if (one == left.arguments().end()) return false;
    left = Term(*one);
    right = Term(*other);
  }
}

}  // namespace modulo::tactics
