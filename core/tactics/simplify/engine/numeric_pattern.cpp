#include "engine/numeric_pattern.hpp"

#include <algorithm>

#include "term/numeral.hpp"

namespace modulo::engine {
namespace {

void list_summands(const Term& term, std::vector<Term>& summands) {
  std::vector<Term> waiting{term};
  while (!waiting.empty()) {
    const Term next = std::move(waiting.back());
    waiting.pop_back();
    if (is_plus(next.symbol())) {
      waiting.insert(waiting.end(), next.arguments().rbegin(), next.arguments().rend());
    } else {
      summands.push_back(next);
    }
  }
}

// Under `+` itself, the summands without a sign make one argument.
std::vector<Term> numeric_arguments(const Term& left) {
  if (!is_plus(left.symbol())) return {left.arguments().begin(), left.arguments().end()};
  std::vector<Term> summands, unsigned_ones, arguments;
  list_summands(left, summands);
  for (const Term& summand : summands) (is_sign(summand.symbol()) ? arguments : unsigned_ones).push_back(summand);
  if (unsigned_ones.size() > 1) unsigned_ones = {Term::apply(left.symbol(), left.sort(), unsigned_ones)};
  arguments.insert(arguments.end(), unsigned_ones.begin(), unsigned_ones.end());
  return arguments;
}

}  // namespace

std::optional<NumericPattern> NumericPattern::of(const Statement& statement) {
  const std::vector<Term> arguments = numeric_arguments(statement.conclusion.left);
  if (!statement.premises.empty() || arguments.empty() || arguments.size() > 2) return std::nullopt;
  NumericPattern pattern;
  pattern.variables_ = statement.variables.size();
  for (const Term& argument : arguments) {
    if (!pattern.add_argument(argument, statement)) return std::nullopt;
  }
  return pattern.plan() ? std::optional(std::move(pattern)) : std::nullopt;
}

bool NumericPattern::add_argument(const Term& term, const Statement& statement) {
  Argument& argument = arguments_.emplace_back();
  argument.copies.resize(variables_);
  argument.takes_any = term.is_variable();
  if (is_sign(term.symbol())) argument.sign = term.symbol();
  const Term& sum = argument.sign != nullptr ? term.arguments()[0] : term;
  if (is_plus(sum.symbol())) argument.plus = sum.symbol();
  std::vector<Term> summands;
  list_summands(sum, summands);
  for (const Term& summand : summands) {
    const auto variable = std::ranges::find(statement.variables, summand);
    if (variable != statement.variables.end()) {
      const std::uint32_t copies = ++argument.copies[static_cast<std::size_t>(variable - statement.variables.begin())];
      argument.is_halved = argument.is_halved || copies > 1;
    } else if (is_one(summand.symbol()) || summand.is_numeral()) {
      argument.ones += summand.is_numeral() ? summand.value() : 1;
    } else if (!is_zero(summand.symbol())) {
      return false;
    }
  }
  return true;
}

bool NumericPattern::plan() {
  std::vector<bool> is_known(variables_);
  const auto unknowns_of = [&](const Argument& argument) {
    std::vector<std::size_t> unknowns;
    for (std::size_t i = 0; i < variables_; ++i) {
      if (argument.copies[i] != 0 && !is_known[i]) unknowns.push_back(i);
    }
    return unknowns;
  };
  order_ = {0};
  if (arguments_.size() == 2) order_.insert(unknowns_of(arguments_[0]).size() > 1 ? order_.begin() : order_.end(), 1);
  for (const std::size_t number : order_) {
    Argument& argument = arguments_[number];
    const std::vector<std::size_t> unknowns = unknowns_of(argument);
    if (unknowns.size() > 1) return false;
    if (unknowns.empty()) {
      argument.takes_any = false;
      continue;
    }
    argument.unknown = unknowns[0];
    is_known[unknowns[0]] = true;
    if (arguments_.size() == 2 && arguments_[1 - number].copies[unknowns[0]] != 0) argument.takes_any = false;
  }
  return std::ranges::count(is_known, false) == 0;
}

std::optional<NumericPattern::Match> NumericPattern::match(std::span<const Number> operands, bool commutes) const {
  Match match;
  match.values.resize(variables_);
  const auto attempt = [&](std::initializer_list<std::size_t> chosen) {
    match.operands = chosen;
    return solve(operands, commutes, match);
  };
  if (!commutes && operands.size() != arguments_.size()) return std::nullopt;
  for (std::size_t first = 0; first < (commutes ? operands.size() : 1); ++first) {
    if (arguments_.size() == 1 && attempt({first})) return match;
    for (std::size_t second = 0; arguments_.size() == 2 && second < operands.size(); ++second) {
      if (second != first && attempt({first, second})) return match;
    }
  }
  return std::nullopt;
}

bool NumericPattern::solve(std::span<const Number> operands, bool commutes, Match& match) const {
  for (const std::size_t number : order_) {
    const Argument& argument = arguments_[number];
    const Number& operand = operands[match.operands[number]];
    if (operand.sign != argument.sign && !argument.takes_any) return false;
    if (argument.plus != nullptr && operand.plus != nullptr && argument.plus != operand.plus) return false;
    if (argument.is_halved && commutes && arguments_.size() == 2 &&
        operand.magnitude > operands[match.operands[1 - number]].magnitude) {
      return false;
    }
    Natural known = argument.ones;
    for (std::size_t i = 0; i < variables_; ++i) {
      if (argument.copies[i] != 0 && i != argument.unknown) known += match.values[i].count * argument.copies[i];
    }
    if (argument.unknown ? known > operand.magnitude : known != operand.magnitude) return false;
    if (!argument.unknown) continue;
    Natural count = known.is_zero() ? operand.magnitude : operand.magnitude - known;
    if (const std::uint32_t copies = argument.copies[*argument.unknown]; copies > 1) {
      if (count.is_zero() || !(count % copies).is_zero()) return false;
      count = count / copies;
    }
    const bool is_part = count != operand.magnitude;
    match.values[*argument.unknown] = {match.operands[number], std::move(count), argument.takes_any,
                                       is_part ? argument.plus : nullptr};
  }
  return true;
}

}  // namespace modulo::engine
