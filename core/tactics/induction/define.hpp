// From equations as they are written, of which the first that matches counts, to a definition that the kernel accepts.
#pragma once

#include <cstddef>
#include <cstdint>
#include <exception>
#include <span>
#include <utility>
#include <vector>

#include "kernel/rules/definition.hpp"
#include "tactics/induction/name_supply.hpp"

namespace modulo::tactics {

// Past these, `define` throws LimitError.
inline constexpr std::size_t kMaxAddedEquations = 2'000;
inline constexpr std::uint64_t kMaxNumeralInPattern = 500;

struct DefinitionError : std::exception {
  // Each comment says what `term` is.
  enum class Kind : std::uint8_t {
    wrong_head,         // a left side that does not apply the operator
    argument_count,     // a left side with more or fewer arguments than the first
    too_special,        // a left side that is not at the operator's most general sorts
    not_a_pattern,      // the part that is not
    repeated_variable,  // the variable
    unbound_variable,   // a variable that only the right side has
    sort_variable,      // a part of the right side whose sort has a variable that the signature lacks

    // coverage
    missing_case,  // the first of `missing`; there is no `equation`
    unreachable,   // the left side

    // termination. All give the call, as written where possible.
    no_descent,
    partial_call,
    call_at_other_sorts,
  };

  DefinitionError(Kind why, std::size_t index, Term about) : kind(why), equation(index), term(std::move(about)) {}

  [[nodiscard]] const char* what() const noexcept override { return "a definition is refused"; }

  Kind kind;
  std::size_t equation;  // among those written
  Term term;
  std::vector<Term> missing;  // left sides with named variables; only the first few dozen
};

struct Defined {
  kernel::Definition definition;     // its equations are the facts, in the order of their sources
  std::vector<std::size_t> sources;  // for each of them, the written equation that it is a case of
};

// Each of `written` is for `=` and numbers its own variables. Each `_` is a variable of its own with that name; the
// facts have other names in their place. Throws DefinitionError or LimitError.
Defined define(const Symbol* op, std::span<const Claim> written, const Signature& signature, Budget& budget,
               const IsDeclared& is_declared = {});

}  // namespace modulo::tactics
