// Data types and definitions as the test itself sees them, with no part of the checker.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace modulo::random_scripts::programs {

// Types, constructors and functions are numbers. The first of each are the library's.
inline constexpr std::size_t kNatType = 0, kZero = 0, kSuccessor = 1, kPlus = 0;

struct Expression {
  enum class Kind : std::uint8_t { variable, constructor, call };

  Kind kind = Kind::variable;
  std::size_t index = 0;
  std::vector<Expression> arguments;

  static Expression variable(std::size_t index) { return {Kind::variable, index, {}}; }
};

struct Equality {
  Expression left;
  Expression right;
};

// Of a constructor or a function.
struct Arity {
  std::vector<std::size_t> parameters;
  std::size_t result = 0;
};

struct Clause {
  std::vector<std::size_t> variables;  // their types
  Equality equation;
};

struct Function {
  Arity arity;
  std::vector<Clause> clauses;  // the first that matches counts
};

struct Conjecture {
  std::vector<std::size_t> variables;  // their types
  std::vector<Equality> premises;
  Equality claim;
};

struct Program {
  std::vector<std::string> types{"Nat"};  // as they are written in a signature
  std::vector<Arity> constructors{{{}, kNatType}, {{kNatType}, kNatType}};
  std::vector<Function> functions{{{{kNatType, kNatType}, kNatType}, {}}};

  [[nodiscard]] std::vector<std::size_t> constructors_of(std::size_t type) const;
  [[nodiscard]] std::size_t type_of(const Expression& expression, const std::vector<std::size_t>& variables) const;
  [[nodiscard]] std::string text(const Conjecture& conjecture) const;
};

// Variables are `x0`, `x1`, …, constructors `c2`, `c3`, …, and functions `f1`, `f2`, ….
std::string text_of(const Expression& expression);
std::string text_of(const Equality& equality);

}  // namespace modulo::random_scripts::programs
