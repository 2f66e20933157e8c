#include "tactics/simplify/ordered_rewriting.hpp"

#include <algorithm>
#include <array>
#include <optional>
#include <tuple>

#include "term/numeral.hpp"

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

// Of a numeral in normal form, whose size says little about it.
std::optional<Natural> numeral_value(const Term& term) {
  if (term.arguments().empty() && term.symbol()->name == "0") return Natural();
  Natural value;
  for (const Term& operand : is_plus(term.symbol()) ? term.arguments() : std::span(&term, 1)) {
    if (!operand.is_numeral() && !is_one(operand.symbol())) return std::nullopt;
    value = value + (operand.is_numeral() ? operand.value() : Natural(1));
  }
  return value;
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
    const std::optional<Natural> left_value = numeral_value(left);
    const std::optional<Natural> right_value = numeral_value(right);
    if (left_value != right_value) return left_value && (!right_value || *left_value < *right_value);
    if (root_rank(left) != root_rank(right)) return root_rank(left) < root_rank(right);
    if (left.sort() != right.sort()) return left.sort() < right.sort();
    const auto [one, other] = std::ranges::mismatch(left.arguments(), right.arguments());
    if (one == left.arguments().end()) return false;
    left = Term(*one);
    right = Term(*other);
  }
}

}  // namespace modulo::tactics
