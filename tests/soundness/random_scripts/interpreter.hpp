// Runs a Program as a functional language would, and tries conjectures at small values.
#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "random_scripts/program.hpp"

namespace modulo::random_scripts::programs {

// A natural number is itself, and any other value is its place in a table, so equal values are equal numbers.
using Value = std::uint64_t;
using Values = std::vector<Value>;

struct Evaluation {
  enum class Kind : std::uint8_t {
    value,
    undefined,   // a call needs its own result, or meets no equation
    too_costly,  // which says nothing
  };

  Kind kind = Kind::value;
  Value value = 0;

  friend auto operator<=>(const Evaluation&, const Evaluation&) = default;
};

class Interpreter {
 public:
  // The program may gain functions later.
  explicit Interpreter(const Program& program) : program_(program) {}

  Evaluation evaluate(const Expression& expression, const Values& variables);
  // Every way to give these types small values, the smallest first.
  std::vector<Values> samples(const std::vector<std::size_t>& types);
  // Nothing if it has more than a few dozen parts.
  [[nodiscard]] std::optional<Expression> spelt(Value value, std::size_t type) const;

  // Whether no sample shows otherwise.
  bool holds(const Conjecture& conjecture);
  bool is_total(std::size_t function);

 private:
  using Application = std::pair<std::size_t, Values>;

  const Values& small_values(std::size_t type);
  Value construct(std::size_t constructor, Values fields);
  [[nodiscard]] Application take_apart(Value value, std::size_t type) const;
  bool matches(const Expression& pattern, Value value, Values& variables) const;
  Evaluation run(const Expression& expression, const Values& variables);
  Evaluation call(const Application& application);
  std::optional<Expression> spelt(Value value, std::size_t type, std::size_t& room) const;

  const Program& program_;
  std::vector<Application> table_;
  std::map<Application, Value> places_;
  std::map<Application, Evaluation> results_;  // a call that is still running is `undefined`
  std::map<std::size_t, Values> small_values_;
  std::size_t calls_left_ = 0;
};

}  // namespace modulo::random_scripts::programs
