#include "random_scripts/random_program.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <utility>

// NOLINTBEGIN(misc-no-recursion): the depth is given
namespace modulo::random_scripts::programs {
namespace {

constexpr std::size_t kDataTypes = 2, kCarefulFunctions = 6, kRecklessFunctions = 10;

}  // namespace

RandomProgram::RandomProgram(Random& random) : random_(random) {
  for (std::size_t i = 0; i < kDataTypes; ++i) add_data_type();
  for (std::size_t i = 0; i < kCarefulFunctions + kRecklessFunctions; ++i) add_function(i < kCarefulFunctions);
}

// A type with a parameter is always used at Nat.
void RandomProgram::add_data_type() {
  const std::size_t type = program_.types.size();
  const bool has_parameter = random_.percent(40);
  const std::string declared = fmt::format("D{}{}", type, has_parameter ? "('a)" : "");
  program_.types.push_back(fmt::format("D{}{}", type, has_parameter ? "(Nat)" : ""));
  const std::size_t count = 2 + random_.below(2);
  const std::size_t base = random_.below(count);
  std::vector<std::string> cases;
  for (std::size_t i = 0; i < count; ++i) {
    Arity arity{{}, type};
    std::vector<std::string> fields;
    for (std::size_t left = i == base ? random_.below(2) : random_.below(3) + random_.below(2); left > 0; --left) {
      const std::size_t field = i != base && random_.percent(65) ? type : random_.below(type);
      arity.parameters.push_back(field);
      fields.push_back(field == type ? declared : field == kNatType && has_parameter ? "'a" : program_.types[field]);
    }
    const std::string name = fmt::format("c{}", program_.constructors.size());
    cases.push_back(fields.empty() ? name : fmt::format("{}({})", name, fmt::join(fields, ", ")));
    program_.constructors.push_back(std::move(arity));
  }
  text_ += fmt::format("data {} = {}\n", declared, fmt::join(cases, " | "));
}

void RandomProgram::add_function(bool is_careful) {
  const std::size_t function = program_.functions.size();
  Arity arity;
  std::vector<std::string> parameters;
  for (std::size_t left = 1 + random_.below(2); left > 0; --left) {
    parameters.push_back(program_.types[arity.parameters.emplace_back(random_.below(program_.types.size()))]);
  }
  arity.result = random_.percent(50) ? arity.parameters[0] : random_.below(program_.types.size());
  text_ += fmt::format("define f{} : {} -> {}\n", function, fmt::join(parameters, ", "), program_.types[arity.result]);
  program_.functions.push_back({std::move(arity), {}});

  std::vector<Clause> clauses;
  if (is_careful) {
    clauses = careful_clauses(function);
    careful_.push_back(function);
  } else {
    for (std::size_t left = 1 + random_.below(3); left > 0; --left)
      clauses.push_back(reckless_clause(function, left == 1));
  }
  for (const Clause& clause : clauses) text_ += fmt::format("  {}\n", text_of(clause.equation));
  program_.functions[function].clauses = std::move(clauses);
}

// An equation for each case of one argument. The last case may be a variable, which overlaps the others.
std::vector<Clause> RandomProgram::careful_clauses(std::size_t function) {
  const Arity arity = program_.functions[function].arity;
  const std::size_t split = random_.below(arity.parameters.size());
  const std::size_t type = arity.parameters[split];
  const std::vector<std::size_t> constructors = program_.constructors_of(type);
  std::vector<Clause> clauses;
  for (const std::size_t constructor : constructors) {
    const bool is_default = constructor == constructors.back() && random_.percent(15);
    Clause& clause = clauses.emplace_back();
    Expression& left = clause.equation.left = {Expression::Kind::call, function, {}};
    for (std::size_t i = 0; i < arity.parameters.size(); ++i) {
      left.arguments.push_back(i == split && !is_default ? case_pattern(constructor, clause.variables)
                                                         : pattern(arity.parameters[i], clause.variables, 0));
    }
    std::vector<Expression> calls;
    for (const Expression& field : left.arguments[split].arguments) {
      if (clause.variables[field.index] != type) continue;
      calls.push_back(random_.percent(70) ? left : call(function, clause.variables, 1));
      calls.back().arguments[split] = field;
    }
    clause.equation.right = expression(arity.result, clause.variables, 1 + random_.below(2), calls);
  }
  return clauses;
}

// Its call mostly differs from the left side in one argument, so that it comes close to descending.
Clause RandomProgram::reckless_clause(std::size_t function, bool is_last) {
  const Arity arity = program_.functions[function].arity;
  Clause clause{{}, {{Expression::Kind::call, function, {}}, {}}};
  const std::size_t depth = is_last && random_.percent(70) ? 0 : 2;
  for (const std::size_t type : arity.parameters)
    clause.equation.left.arguments.push_back(pattern(type, clause.variables, depth));
  std::vector<Expression> calls;
  if (random_.percent(depth == 0 ? 40 : 80)) {
    Expression& again = calls.emplace_back(clause.equation.left);
    for (std::size_t i = 0; i < again.arguments.size(); ++i) {
      if (random_.percent(60)) again.arguments[i] = expression(arity.parameters[i], clause.variables, random_.below(2));
    }
  }
  clause.equation.right = expression(arity.result, clause.variables, random_.below(3), calls);
  return clause;
}

Expression RandomProgram::expression(std::size_t type, const std::vector<std::size_t>& variables, std::size_t depth,
                                     const std::vector<Expression>& parts) {
  std::vector<Expression> leaves;
  for (const Expression& part : parts) {
    if (program_.type_of(part, variables) == type) leaves.insert(leaves.end(), 4, part);
  }
  for (std::size_t i = 0; i < variables.size(); ++i) {
    if (variables[i] == type) leaves.push_back(Expression::variable(i));
  }
  if (!leaves.empty() && random_.percent(depth == 0 ? 90 : 15)) return random_.pick(leaves);

  std::vector<Expression> heads;
  for (const std::size_t constructor : program_.constructors_of(type)) {
    if (depth > 0 || std::ranges::count(program_.constructors[constructor].parameters, type) == 0) {
      heads.push_back({Expression::Kind::constructor, constructor, {}});
    }
  }
  for (const std::size_t function : careful_) {
    if (depth > 0 && program_.functions[function].arity.result == type)
      heads.push_back({Expression::Kind::call, function, {}});
  }
  Expression whole = random_.pick(heads);
  const Arity& arity =
      whole.kind == Expression::Kind::call ? program_.functions[whole.index].arity : program_.constructors[whole.index];
  for (const std::size_t parameter : arity.parameters) {
    whole.arguments.push_back(expression(parameter, variables, depth == 0 ? 0 : depth - 1, parts));
  }
  // Now and then, more ones than the checker spells out.
  for (std::size_t ones = type == kNatType && random_.percent(3) ? 17 : 0; ones > 0; --ones) {
    whole = {Expression::Kind::constructor, kSuccessor, {whole}};
  }
  return whole;
}

Expression RandomProgram::call(std::size_t function, const std::vector<std::size_t>& variables, std::size_t depth) {
  Expression whole{Expression::Kind::call, function, {}};
  for (const std::size_t type : program_.functions[function].arity.parameters) {
    whole.arguments.push_back(expression(type, variables, random_.below(depth + 1)));
  }
  return whole;
}

Expression RandomProgram::pattern(std::size_t type, std::vector<std::size_t>& variables, std::size_t depth) {
  if (depth > 0 && random_.percent(depth > 1 ? 75 : 30)) {
    return case_pattern(random_.pick(program_.constructors_of(type)), variables, depth - 1);
  }
  variables.push_back(type);
  return Expression::variable(variables.size() - 1);
}

Expression RandomProgram::case_pattern(std::size_t constructor, std::vector<std::size_t>& variables,
                                       std::size_t depth) {
  Expression whole{Expression::Kind::constructor, constructor, {}};
  for (const std::size_t type : program_.constructors[constructor].parameters)
    whole.arguments.push_back(pattern(type, variables, depth));
  return whole;
}

}  // namespace modulo::random_scripts::programs
// NOLINTEND(misc-no-recursion)
