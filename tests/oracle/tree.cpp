#include "tree.hpp"

#include <algorithm>
#include <utility>

namespace modulo::oracle {
namespace {

Tree parse_next(std::string_view& text) {
  text.remove_prefix(text.find_first_not_of(' '));
  const std::string head(text.substr(0, text.find_first_of("(,)")));
  text.remove_prefix(head.size());
  std::vector<Tree> arguments;
  if (text.starts_with('(')) {
    while (!text.starts_with(')')) {
      text.remove_prefix(1);
      arguments.push_back(parse_next(text));
    }
    text.remove_prefix(1);
  }
  return Tree(head, std::move(arguments));
}

}  // namespace

const std::vector<Operator>& operators() {
  static const std::vector<Operator> all = {
      {.name = "a"},
      {.name = "b"},
      {.name = "c"},
      {.name = "zero"},
      {.name = "one"},
      {.name = "f", .arity = 1},
      {.name = "pair", .arity = 2},
      {.name = "plus", .arity = 2, .assoc = true, .comm = true, .unit = "zero"},
      {.name = "max", .arity = 2, .assoc = true, .comm = true, .unit = "zero"},
      {.name = "mul", .arity = 2, .assoc = true, .comm = true, .unit = "one"},
      {.name = "min", .arity = 2, .assoc = true, .comm = true},
      {.name = "times", .arity = 2, .assoc = true, .unit = "one"},
      {.name = "then", .arity = 2, .assoc = true},
      {.name = "dist", .arity = 2, .comm = true},
      {.name = "mean", .arity = 2, .comm = true, .unit = "zero"},
      {.name = "loop", .arity = 2, .unit = "one"},
      {.name = "meet", .arity = 2, .assoc = true, .comm = true, .idem = true},
      {.name = "union", .arity = 2, .assoc = true, .comm = true, .idem = true, .unit = "zero"},
  };
  return all;
}

const Operator& operator_named(const std::string& name) {
  static const Operator leaf;
  static const auto by_name = [] {
    std::map<std::string, Operator> table;
    for (const Operator& op : operators()) table[op.name] = op;
    return table;
  }();
  const auto found = by_name.find(name);
  return found == by_name.end() ? leaf : found->second;
}

Tree::Tree(std::string head_name, std::vector<Tree> operands)
    : head(std::move(head_name)), arguments(std::move(operands)), text(head) {
  const char* separator = "(";
  for (const Tree& argument : arguments) text.append(std::exchange(separator, ", ")).append(argument.text);
  if (!arguments.empty()) text += ')';
}

Tree parse(std::string_view text) {
  return parse_next(text);
}

Tree join(const Operator& op, const std::vector<Tree>& operands) {
  std::vector<Tree> kept;
  for (const Tree& operand : operands) {
    if (op.assoc && operand.head == op.name) {
      kept.insert(kept.end(), operand.arguments.begin(), operand.arguments.end());
    } else if (operand.head != op.unit) {
      kept.push_back(operand);
    }
  }
  if (op.comm) std::sort(kept.begin(), kept.end());
  if (op.idem) kept.erase(std::unique(kept.begin(), kept.end()), kept.end());
  if (kept.empty()) return Tree(op.unit);
  if (kept.size() == 1 && op.arity == 2) return kept.front();
  return Tree(op.name, std::move(kept));
}

Tree normal(const Tree& tree) {
  if (tree.arguments.empty()) return tree;
  std::vector<Tree> operands;
  for (const Tree& argument : tree.arguments) operands.push_back(normal(argument));
  return join(operator_named(tree.head), operands);
}

Tree replace(const Tree& tree, const Values& values) {
  if (const auto found = values.find(tree.head); found != values.end()) return found->second;
  std::vector<Tree> operands;
  for (const Tree& argument : tree.arguments) operands.push_back(replace(argument, values));
  return Tree(tree.head, std::move(operands));
}

bool mentions(const Tree& tree, const std::string& head) {
  return tree.head == head || std::any_of(tree.arguments.begin(), tree.arguments.end(),
                                          [&](const Tree& argument) { return mentions(argument, head); });
}

std::string describe(const Values& values) {
  std::string text = "{";
  for (const auto& [name, value] : values) text += " " + name + " := " + value.text;
  return text + " }";
}

}  // namespace modulo::oracle
