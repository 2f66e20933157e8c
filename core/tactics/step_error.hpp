// Why a step failed, as data: the caller words it. Running out of budget is not one of these but a LimitError.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "tactics/goal.hpp"

namespace modulo::tactics {

enum class Code : std::uint8_t { no_match, not_equal, unbound, step, open_goal };

// Each comment names the fields of StepError that are set.
enum class Reason : std::uint8_t {
  // no_match. All set `fact`, and `claim`: the goal's, or the hypothesis's for `in HYP`.
  no_instance,         // `obstacle`, `matches_with_units`, `matches_reversed`
  at_out_of_range,     // `available`
  subst_out_of_range,  // `available`
  plain_fact,          // `rewrite` with a fact whose relation has no laws
  fact_too_weak,       // `apply`: the fact's relation does not imply the goal's
  sides_do_not_match,  // `apply`; `matches_reversed` if it would after `symmetry`

  // not_equal. All set `claim`.
  sides_differ,        // reflexivity, or a line without hints
  not_reflexive,       // likewise, under a relation with no laws
  hints_fail,          // `claim` is the line
  calc_start,          // `claim` relates the goal's left side to the first term
  polynomials_differ,  // `difference`
  no_semiring,         // `algebra`; `difference.provable`, or else the sides of `claim` are collected within

  // unbound
  unbound_variables,  // `fact`; `variables` or `sorts`

  // step
  no_goal,
  not_symmetric,          // `claim`
  not_transitive,         // `claim`
  quantified_hypothesis,  // `fact`: `in HYP`, but it has binders or premises
  line_too_weak,          // `claim` is the line, whose relation does not imply the goal's
  second_plain_line,      // `claim` is the line
  no_plain_line,          // `claim` is the goal's
  not_a_variable,         // `induction` on `claim.left`
  not_data,               // `induction` or `cases` on `claim.left`, whose sort has no constructors
  not_functions,          // `extensionality`; `claim` is the goal's, which is not `=` between functions
  refused,                // by the kernel, which is a fault of ours; `detail`

  // open_goal
  goal_left,  // `claim`; it is now the first goal
};

Code code_of(Reason reason);

// How two polynomials differ.
struct PolynomialDifference {
  Term surplus;    // the left less the right; without signs, what only the left has, if anything
  Term shortfall;  // without signs, what only the right has
  bool has_signs = false;
  Term unknown;                         // an application of an unknown function that is part of the difference
  const Symbol* unswappable = nullptr;  // the product, if they would be equal were it commutative
  const Relation* provable = nullptr;   // that of the sort's semiring, if it does not imply the claim's
};

struct StepError : std::exception {
  explicit StepError(Reason why, Claim about = {}, FactPtr used = {})
      : reason(why), claim(std::move(about)), fact(std::move(used)) {}

  [[nodiscard]] Code code() const { return code_of(reason); }
  [[nodiscard]] const char* what() const noexcept override { return "a step failed"; }

  Reason reason;
  Claim claim;
  FactPtr fact;
  std::vector<Term> variables;
  std::vector<Sort> sorts;
  std::size_t available = 0;
  std::optional<match::Obstacle> obstacle;
  bool matches_with_units = false;
  bool matches_reversed = false;
  PolynomialDifference difference;
  std::string detail;
};

}  // namespace modulo::tactics
