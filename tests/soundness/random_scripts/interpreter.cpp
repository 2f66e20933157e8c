#include "random_scripts/interpreter.hpp"

#include <algorithm>

// NOLINTBEGIN(misc-no-recursion): expressions are shallow, and an evaluation makes few calls
namespace modulo::random_scripts::programs {
namespace {

constexpr std::size_t kCallsPerEvaluation = 200;
constexpr std::size_t kValuesPerType = 9;
constexpr Value kGreatestNumber = Value{1} << 40U;

std::vector<Values> tuples_of(const std::vector<Values>& choices) {
  std::vector<Values> tuples{{}};
  for (const Values& column : choices) {
    std::vector<Values> longer;
    for (const Value value : column) {
      for (const Values& tuple : tuples) longer.emplace_back(tuple).push_back(value);
    }
    tuples = std::move(longer);
  }
  return tuples;
}

}  // namespace

Value Interpreter::construct(std::size_t constructor, Values fields) {
  if (constructor == kZero) return 0;
  if (constructor == kSuccessor) return fields[0] + 1;
  const auto [place, is_new] = places_.emplace(Application(constructor, std::move(fields)), table_.size());
  if (is_new) table_.push_back(place->first);
  return place->second;
}

Interpreter::Application Interpreter::take_apart(Value value, std::size_t type) const {
  if (type != kNatType) return table_[value];
  return value == 0 ? Application(kZero, {}) : Application(kSuccessor, {value - 1});
}

bool Interpreter::matches(const Expression& pattern, Value value, Values& variables) const {
  if (pattern.kind == Expression::Kind::variable) {
    variables[pattern.index] = value;
    return true;
  }
  const auto [constructor, fields] = take_apart(value, program_.constructors[pattern.index].result);
  return constructor == pattern.index &&
         std::ranges::equal(pattern.arguments, fields,
                            [&](const Expression& inner, Value field) { return matches(inner, field, variables); });
}

Evaluation Interpreter::run(const Expression& expression, const Values& variables) {
  if (expression.kind == Expression::Kind::variable) return {.value = variables[expression.index]};
  Values arguments;
  for (const Expression& argument : expression.arguments) {
    const Evaluation outcome = run(argument, variables);
    if (outcome.kind != Evaluation::Kind::value) return outcome;
    arguments.push_back(outcome.value);
  }
  if (expression.kind == Expression::Kind::constructor)
    return {.value = construct(expression.index, std::move(arguments))};
  if (expression.index != kPlus) return call({expression.index, std::move(arguments)});
  const Value sum = arguments[0] + arguments[1];
  return sum <= kGreatestNumber ? Evaluation{.value = sum} : Evaluation{Evaluation::Kind::too_costly};
}

Evaluation Interpreter::call(const Application& application) {
  if (const auto known = results_.find(application); known != results_.end()) return known->second;
  if (calls_left_ == 0) return {Evaluation::Kind::too_costly};
  --calls_left_;
  Evaluation& result = results_[application] = {Evaluation::Kind::undefined};
  for (const Clause& clause : program_.functions[application.first].clauses) {
    Values variables(clause.variables.size());
    const auto binds = [&](const Expression& pattern, Value value) { return matches(pattern, value, variables); };
    if (std::ranges::equal(clause.equation.left.arguments, application.second, binds)) {
      return result = run(clause.equation.right, variables);
    }
  }
  return result;
}

Evaluation Interpreter::evaluate(const Expression& expression, const Values& variables) {
  calls_left_ = kCallsPerEvaluation;
  return run(expression, variables);
}

// Each round applies every constructor to the oldest and the newest values so far, and keeps two new results of it.
const Values& Interpreter::small_values(std::size_t type) {
  if (const auto known = small_values_.find(type); known != small_values_.end()) return known->second;
  Values found;
  for (std::size_t round = 0; round < kValuesPerType && found.size() < kValuesPerType; ++round) {
    const Values earlier = found;
    for (const std::size_t constructor : program_.constructors_of(type)) {
      std::vector<Values> choices;
      for (const std::size_t field : program_.constructors[constructor].parameters) {
        choices.push_back(field == type ? earlier : small_values(field));
      }
      Values fresh;
      for (const Values& fields : tuples_of(choices)) {
        if (const Value value = construct(constructor, fields); std::ranges::count(found, value) == 0)
          fresh.push_back(value);
      }
      if (!fresh.empty()) found.push_back(fresh.front());
      if (fresh.size() > 1) found.push_back(fresh.back());
    }
  }
  return small_values_[type] = std::move(found);
}

std::vector<Values> Interpreter::samples(const std::vector<std::size_t>& types) {
  std::vector<Values> choices;
  for (const std::size_t type : types) {
    Values& column = choices.emplace_back(small_values(type));
    if (types.size() > 2) column.resize(std::min<std::size_t>(column.size(), types.size() == 3 ? 4 : 2));
  }
  return tuples_of(choices);
}

std::optional<Expression> Interpreter::spelt(Value value, std::size_t type) const {
  std::size_t room = 60;
  return spelt(value, type, room);
}

std::optional<Expression> Interpreter::spelt(Value value, std::size_t type, std::size_t& room) const {
  if (room == 0) return std::nullopt;
  --room;
  const auto [constructor, fields] = take_apart(value, type);
  Expression whole{Expression::Kind::constructor, constructor, {}};
  for (std::size_t i = 0; i < fields.size(); ++i) {
    std::optional<Expression> field = spelt(fields[i], program_.constructors[constructor].parameters[i], room);
    if (!field) return std::nullopt;
    whole.arguments.push_back(std::move(*field));
  }
  return whole;
}

bool Interpreter::holds(const Conjecture& conjecture) {
  return std::ranges::all_of(samples(conjecture.variables), [&](const Values& variables) {
    bool is_defined = true;
    bool is_settled = true;
    const auto is_true = [&](const Equality& equality) {
      const Evaluation left = evaluate(equality.left, variables);
      const Evaluation right = evaluate(equality.right, variables);
      is_defined = is_defined && left.kind != Evaluation::Kind::undefined && right.kind != Evaluation::Kind::undefined;
      is_settled =
          is_settled && left.kind != Evaluation::Kind::too_costly && right.kind != Evaluation::Kind::too_costly;
      return left == right;
    };
    const bool follows = !std::ranges::all_of(conjecture.premises, is_true) || is_true(conjecture.claim);
    return is_defined && (follows || !is_settled);
  });
}

bool Interpreter::is_total(std::size_t function) {
  return std::ranges::none_of(samples(program_.functions[function].arity.parameters), [&](const Values& arguments) {
    calls_left_ = kCallsPerEvaluation;
    return call({function, arguments}).kind == Evaluation::Kind::undefined;
  });
}

}  // namespace modulo::random_scripts::programs
// NOLINTEND(misc-no-recursion)
