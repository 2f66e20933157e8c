#include "tactics/simplify/arithmetic.hpp"

#include <algorithm>
#include <vector>

#include "engine/numeric_pattern.hpp"
#include "term/numeral.hpp"

namespace modulo::tactics {
namespace {

bool is_ones(const Term& term) {
  return is_one(term.symbol()) || term.is_numeral();
}

const Term& magnitude_of(const Term& term) {
  return engine::is_sign(term.symbol()) ? term.arguments()[0] : term;
}

std::optional<engine::Number> number_of(const Term& term) {
  const Term& magnitude = magnitude_of(term);
  engine::Number number{.sign = engine::is_sign(term.symbol()) ? term.symbol() : nullptr};
  if (engine::is_zero(magnitude.symbol())) return number;
  if (is_plus(magnitude.symbol())) number.plus = magnitude.symbol();
  for (const Term& part : number.plus != nullptr ? magnitude.arguments() : std::span(&magnitude, 1)) {
    if (!is_ones(part)) return std::nullopt;
    number.magnitude += part.is_numeral() ? part.value() : 1;
  }
  return number;
}

// The arguments, but with all the ones of a sum together.
std::vector<Term> operands_for_arithmetic(const Term& term) {
  std::vector<Term> operands, ones;
  for (const Term& argument : term.arguments()) {
    (is_plus(term.symbol()) && is_ones(argument) ? ones : operands).push_back(argument);
  }
  if (ones.size() > 1) ones = {Term::apply(term.symbol(), term.sort(), ones)};
  operands.insert(operands.begin(), ones.begin(), ones.end());
  return operands;
}

// No term if it would be a 0, and there is none.
Term numeral_for(const engine::NumericPattern::Value& value, const Term& operand, const Signature& signature,
                 const Relation* relation) {
  if (value.is_whole) return operand;
  const Term& magnitude = magnitude_of(operand);
  if (value.plus == nullptr) return magnitude;
  if (value.count.is_zero()) {
    const Symbol* zero = signature.laws(value.plus, relation).unit;
    return zero == nullptr ? Term() : Term::apply(zero, magnitude.sort());
  }
  const Term& ones = magnitude.arguments()[0];
  return numeral(value.plus, ones.is_numeral() ? ones.symbol()->one : ones.symbol(), magnitude.sort(), value.count);
}

}  // namespace

std::optional<Substitution> match_numerals(match::Matcher& matcher, const Statement& rule, const Term& subject,
                                           const Position& position) {
  if (subject.symbol() != rule.conclusion.left.symbol()) return std::nullopt;
  matcher.budget().spend(8 + subject.arguments().size());
  const Laws laws = matcher.signature().laws(subject.symbol(), position);
  std::vector<Term> operands;
  std::vector<engine::Number> numbers;
  for (const Term& operand : operands_for_arithmetic(subject)) {
    if (numbers.size() == engine::NumericPattern::kMostOperands) break;
    if (auto number = number_of(operand)) {
      matcher.budget().spend(number->magnitude.cost());
      numbers.push_back(std::move(*number));
      operands.push_back(operand);
    } else if (!laws.assoc || !laws.comm) {
      return std::nullopt;
    }
  }
  const auto pattern = numbers.empty() ? std::nullopt : engine::NumericPattern::of(rule);
  const auto match = pattern ? pattern->match(numbers, laws.comm) : std::nullopt;
  if (!match) return std::nullopt;
  Substitution values;
  for (std::size_t i = 0; i < rule.variables.size(); ++i) {
    const auto& value = match->values[i];
    const Term made =
        numeral_for(value, operands[value.operand], matcher.signature(), matcher.signature().equivalence_at(position));
    if (!made || !values.bind(rule.variables[i], made)) return std::nullopt;
  }
  return values;
}

}  // namespace modulo::tactics
