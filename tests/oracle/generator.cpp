#include "generator.hpp"

#include <array>
#include <utility>

namespace modulo::oracle {
namespace {

constexpr std::array kVariables = {"X", "Y", "Z"};
constexpr std::array kConstants = {"a", "a", "a", "b", "b", "b", "c", "c", "zero", "one"};
// Brute force is exponential in this.
constexpr std::size_t kMostLeaves = 7;

std::size_t leaves_of(const Tree& tree) {
  std::size_t count = tree.arguments.empty() ? 1 : 0;
  for (const Tree& argument : tree.arguments) count += leaves_of(argument);
  return count;
}

}  // namespace

Generator::Generator(unsigned seed, Idempotence idempotence) : random_(seed) {
  const std::size_t wanted = 1 + below(3);
  while (binary_.size() < wanted) {
    const Operator& op = operators()[below(operators().size())];
    if (op.arity == 2 && (!op.idem || idempotence == Idempotence::with)) binary_.push_back(&op);
  }
}

Tree Generator::grow(std::size_t leaves, std::size_t variables) {
  if (below(8) == 0) return Tree("f", {grow(leaves, variables)});
  if (leaves == 1) {
    return Tree(variables > 0 && below(4) != 0 ? kVariables[below(variables)] : kConstants[below(kConstants.size())]);
  }
  const std::string& head = binary_[below(binary_.size())]->name;
  const std::size_t left = 1 + below(leaves - 1);
  return Tree(head, {grow(left, variables), grow(leaves - left, variables)});
}

Problem Generator::root_problem() {
  while (true) {
    const std::size_t leaves = 1 + below(5);
    const Tree pattern = normal(grow(leaves, 1 + below(kVariables.size())));
    Values values;
    for (const char* variable : kVariables) values[variable] = ground(1 + below(3));
    const Tree subject = normal(below(5) == 0 ? ground(1 + below(kMostLeaves)) : replace(pattern, values));
    if (leaves_of(subject) <= kMostLeaves) return {pattern, subject};
  }
}

Problem Generator::subterm_problem() {
  Problem problem = root_problem();
  while (leaves_of(problem.subject) + 1 < kMostLeaves && below(4) != 0) {
    std::vector<Tree> operands = {problem.subject, ground(1 + below(2))};
    if (below(2) == 0) std::swap(operands[0], operands[1]);
    problem.subject = normal(Tree(binary_[below(binary_.size())]->name, operands));
  }
  return problem;
}

Tree Generator::regroup(const Operator& op, std::vector<Tree> operands) {
  if (op.idem && below(2) == 0) operands.push_back(operands[below(operands.size())]);
  for (std::size_t i = operands.size(); op.comm && i > 1; --i) std::swap(operands[i - 1], operands[below(i)]);
  while (operands.size() > 1) {
    const auto left = operands.begin() + static_cast<std::ptrdiff_t>(below(operands.size() - 1));
    *left = Tree(op.name, {*left, *(left + 1)});
    if (!op.unit.empty() && below(4) == 0) {
      *left = below(2) == 0 ? Tree(op.name, {*left, Tree(op.unit)}) : Tree(op.name, {Tree(op.unit), *left});
    }
    operands.erase(left + 1);
  }
  return operands.front();
}

Tree Generator::disguise(const Tree& tree) {
  std::vector<Tree> operands;
  for (const Tree& argument : tree.arguments) operands.push_back(disguise(argument));
  Tree same = operands.size() >= 2 ? regroup(operator_named(tree.head), operands) : Tree(tree.head, operands);
  const Operator& wrapper = *binary_[below(binary_.size())];
  if (below(5) != 0) return same;
  if (wrapper.idem) return Tree(wrapper.name, {same, same});
  return wrapper.unit.empty() ? same : Tree(wrapper.name, {Tree(wrapper.unit), same});
}

}  // namespace modulo::oracle
