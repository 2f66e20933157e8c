#include "kernel/rules/normaliser.hpp"

#include <algorithm>
#include <functional>
#include <map>
#include <string>

#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/numeral.hpp"

namespace modulo::kernel {
namespace {

// Below kMaxOperands, as every step of a proof goes through all of them again.
constexpr std::size_t kMaxOperandsInProof = 2'000'000;
constexpr std::uint64_t kStepsPerNode = 4;

bool is_same(const Term& one, const Term& other) {
  return one.identity() == other.identity();
}

// Any fixed order will do. Addresses only break ties between hashes, and cannot affect which terms are equal.
void put_in_order(std::vector<Term>& operands) {
  std::vector<std::pair<std::size_t, Term>> hashed;
  hashed.reserve(operands.size());
  for (Term& operand : operands) hashed.emplace_back(operand.hash(), std::move(operand));
  std::ranges::sort(hashed, [](const auto& one, const auto& other) {
    return one.first != other.first ? one.first < other.first
                                    : std::less()(one.second.identity(), other.second.identity());
  });
  for (std::size_t i = 0; i < operands.size(); ++i) operands[i] = std::move(hashed[i].second);
}

}  // namespace

bool Normaliser::SameNode::operator()(const Term& one, const Term& other) const {
  return one.symbol() == other.symbol() && one.sort() == other.sort() &&
         (!one.is_numeral() || one.value() == other.value()) &&
         std::ranges::equal(one.arguments(), other.arguments(), is_same);
}

bool Normaliser::equal(const Term& left, const Term& right, const Position& position) {
  return is_same(left, right) || is_same(normalise(left, position), normalise(right, position));
}

std::size_t Normaliser::number_of(const Position& position) {
  const auto number = static_cast<std::size_t>(std::ranges::find(positions_, position) - positions_.begin());
  if (number == positions_.size()) positions_.push_back(position);
  return number;
}

Term Normaliser::normal_form(const Term& term, std::size_t position) {
  if (term.is_numeral()) {
    budget_.spend(term.value().cost());
    const Symbol* head = term.symbol();
    return ones(head->of, head->one, term.sort(), term.value(), signature_.laws(head->of, positions_[position]));
  }
  if (term.arguments().empty()) return intern(term);
  const std::pair key(term.identity(), position);
  if (const auto found = known_.find(key); found != known_.end()) return found->second.normal;
  budget_.spend(kStepsPerNode);
  Term normal = platform::deep([&] { return compute(term, position); });
  known_.emplace(key, Known{term, normal});
  return normal;
}

Term Normaliser::compute(const Term& term, std::size_t position) {
  const Symbol* op = term.symbol();
  const Laws laws = signature_.laws(op, positions_[position]);
  std::vector<Term> operands = laws.assoc ? normal_operands(term, position) : normal_arguments(unfold(term), position);

  if (is_call(term)) {
    const Term applied = saturated(call(operands[0], operands[1]));
    return is_call(applied) ? intern(applied) : normal_form(applied, position);
  }
  if (laws.assoc && laws.comm && is_plus(op)) count_ones(term, laws, operands);
  if (laws.unit != nullptr) std::erase_if(operands, [&](const Term& one) { return one.symbol() == laws.unit; });
  if (laws.comm) put_in_order(operands);
  if (laws.idem && laws.assoc && laws.comm) {
    operands.erase(std::unique(operands.begin(), operands.end(), is_same), operands.end());
  }

  if (operands.empty()) return intern(Term::apply(laws.unit, term.sort()));
  // The survivor moves up, where more laws may hold.
  if (operands.size() < op->parameters.size()) return normal_form(operands[0], position);
  return intern(std::ranges::equal(operands, term.arguments(), is_same) ? term
                                                                        : Term::apply(op, term.sort(), operands));
}

std::vector<Term> Normaliser::normal_arguments(const Term& term, std::size_t position) {
  budget_.spend(term.arguments().size());
  std::vector<Term> arguments;
  arguments.reserve(term.arguments().size());
  for (const Term& argument : term.arguments()) {
    const std::size_t below = number_of(signature_.argument_position(positions_[position], term, arguments.size()));
    arguments.push_back(normal_form(argument, below));
  }
  return arguments;
}

// Flattening comes first, so that a long sum that is nested costs no more than one that is flat.
std::vector<Term> Normaliser::normal_operands(const Term& term, std::size_t position) {
  const std::size_t below = number_of(signature_.argument_position(positions_[position], term, 0));
  std::vector<Term> written;
  gather(term, term.symbol(), written);
  std::vector<Term> operands;
  operands.reserve(written.size());
  for (const Term& operand : written) gather(normal_form(operand, below), term.symbol(), operands);
  return operands;
}

// A sum keeps one operand for all its ones. Overloads of `1` are counted apart.
void Normaliser::count_ones(const Term& sum, const Laws& laws, std::vector<Term>& operands) {
  std::map<const Symbol*, Natural> counts;
  std::erase_if(operands, [&](const Term& operand) {
    const Symbol* head = operand.symbol();
    if (!is_one(head) && !(operand.is_numeral() && head->of == sum.symbol())) return false;
    Natural& count = counts[operand.is_numeral() ? head->one : head];
    count += operand.is_numeral() ? operand.value() : 1;
    budget_.spend(count.cost());
    return true;
  });
  for (const auto& [one, count] : counts) operands.push_back(ones(sum.symbol(), one, sum.sort(), count, laws));
}

Term Normaliser::ones(const Symbol* plus, const Symbol* one, Sort sort, const Natural& count, const Laws& laws) {
  if (count == 1 || laws.idem || laws.unit == one) return intern(Term::apply(one, sort));
  return intern(Term::numeral(numeral_symbol(plus, one), sort, count));
}

void Normaliser::gather(const Term& term, const Symbol* op, std::vector<Term>& operands) {
  budget_.spend();
  if (term.symbol() == op) {
    for (const Term& argument : term.arguments()) platform::deep([&] { gather(argument, op, operands); });
  } else if (operands.size() < kMaxOperandsInProof) {
    operands.push_back(term);
  } else {
    throw LimitError("`" + op->name + "` has more than " + std::to_string(kMaxOperandsInProof) +
                     " operands in a proof");
  }
}

}  // namespace modulo::kernel
