#include "random_scripts/program.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace modulo::random_scripts::programs {

std::vector<std::size_t> Program::constructors_of(std::size_t type) const {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < constructors.size(); ++i) {
    if (constructors[i].result == type) found.push_back(i);
  }
  return found;
}

std::size_t Program::type_of(const Expression& expression, const std::vector<std::size_t>& variables) const {
  if (expression.kind == Expression::Kind::variable) return variables[expression.index];
  return (expression.kind == Expression::Kind::call ? functions[expression.index].arity
                                                    : constructors[expression.index])
      .result;
}

std::string Program::text(const Conjecture& conjecture) const {
  std::string written;
  for (std::size_t i = 0; i < conjecture.variables.size(); ++i) {
    written += fmt::format(" (x{} : {})", i, types[conjecture.variables[i]]);
  }
  if (!written.empty()) written = "forall" + written + ", ";
  for (const Equality& premise : conjecture.premises) written += text_of(premise) + " => ";
  return written + text_of(conjecture.claim);
}

// NOLINTNEXTLINE(misc-no-recursion): random expressions are shallow
std::string text_of(const Expression& expression) {
  using Kind = Expression::Kind;
  if (expression.kind == Kind::variable) return fmt::format("x{}", expression.index);
  const auto is = [](const Expression* node, std::size_t index) {
    return node->kind == Kind::constructor && node->index == index;
  };
  std::size_t ones = 0;
  const Expression* rest = &expression;
  for (; is(rest, kSuccessor); rest = rest->arguments.data()) ++ones;
  if (is(rest, kZero)) return std::to_string(ones);
  if (ones != 0) return fmt::format("{} + {}", text_of(*rest), ones);

  std::vector<std::string> parts;
  for (const Expression& argument : expression.arguments) parts.push_back(text_of(argument));
  if (expression.kind == Kind::call && expression.index == kPlus) return fmt::format("{} + ({})", parts[0], parts[1]);
  const std::string head = fmt::format("{}{}", expression.kind == Kind::call ? 'f' : 'c', expression.index);
  return parts.empty() ? head : fmt::format("{}({})", head, fmt::join(parts, ", "));
}

std::string text_of(const Equality& equality) {
  return fmt::format("{} = {}", text_of(equality.left), text_of(equality.right));
}

}  // namespace modulo::random_scripts::programs
