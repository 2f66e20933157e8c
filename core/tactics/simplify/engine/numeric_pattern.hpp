// The left side of an arithmetic rule, which matches numerals alone, in time that follows their digits.
//
// It is one operator on one or two arguments. Each is a sum of variables and ones, or `0`, perhaps under a `-`, and
// they are solved for one variable at a time: `min(x, x + y)`, `x + -(x + y)`. A variable that an argument repeats is
// not 0, and if the operator commutes, that argument is the smaller. So `(x + x) * y = x * (y + y)` halves the smaller
// factor. An argument that is a variable found nowhere else also takes a numeral with a sign.
#pragma once

#include <boost/container/small_vector.hpp>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "term/statement.hpp"

namespace modulo::engine {

inline bool is_sign(const Symbol* symbol) {
  return symbol->parameters.size() == 1 && symbol->name == "-";
}

inline bool is_zero(const Symbol* symbol) {
  return symbol->kind == Symbol::Kind::declared && symbol->parameters.empty() && symbol->name == "0";
}

// A numeral in the subject.
struct Number {
  const Symbol* sign = nullptr;
  const Symbol* plus = nullptr;  // null for 0 and 1
  Natural magnitude;
};

class NumericPattern {
 public:
  // Any two numerals of a sum or product will do, so only a few need be tried.
  static constexpr std::size_t kMostOperands = 4;

  struct Value {
    std::size_t operand = 0;  // that it is a part of
    Natural count;
    bool is_whole = false;         // it is that operand, with any sign
    const Symbol* plus = nullptr;  // the pattern's, unless the count is the operand's magnitude
  };
  struct Match {
    boost::container::small_vector<std::size_t, 2> operands;  // those that it takes
    boost::container::small_vector<Value, 3> values;          // of the statement's variables
  };

  // Nothing if the statement has premises, or a left side of another shape.
  static std::optional<NumericPattern> of(const Statement& statement);

  // If the operator commutes, the operands are any of the subject's, with all the ones of a `+` as one. Otherwise they
  // are its arguments.
  [[nodiscard]] std::optional<Match> match(std::span<const Number> operands, bool commutes) const;

 private:
  struct Argument {
    const Symbol* sign = nullptr;
    const Symbol* plus = nullptr;
    Natural ones;
    std::vector<std::uint32_t> copies;   // of each variable
    std::optional<std::size_t> unknown;  // the variable that it is solved for
    bool takes_any = false;
    bool is_halved = false;
  };

  bool add_argument(const Term& term, const Statement& statement);
  bool plan();
  bool solve(std::span<const Number> operands, bool commutes, Match& match) const;

  std::vector<Argument> arguments_;
  std::vector<std::size_t> order_;  // in which they are solved
  std::size_t variables_ = 0;
};

}  // namespace modulo::engine
