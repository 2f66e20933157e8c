// Functions as values. Terms stay first-order: `f(x)` is the operator `call` on `f` and `x`, and `map(f)` is a call of
// the constant `curried(map)`. A chain of calls that gives an operator all its arguments is that operator's
// application.
#pragma once

#include <span>
#include <vector>

#include "term/term.hpp"

namespace modulo {

// Its arguments are `from` and `to`.
Sort function_sort(Sort from, Sort to);
// `(A, B -> C)`, which is `(A -> (B -> C))`. With no parameters, the result.
Sort function_sort(std::span<const Sort> parameters, Sort result);
bool is_function(Sort sort);

const Symbol* call_symbol();
inline bool is_call(const Term& term) {
  return term.symbol()->form == Symbol::Form::call;
}
// Not saturated. Throws std::invalid_argument if the sorts do not fit.
Term call(const Term& function, const Term& argument);

// The constant that stands for an operator with parameters. It has the operator's name.
const Symbol* curried(const Symbol* op);
// `op` on the first few of its arguments, or none. `sort` is that of the function that is left.
Term partial_application(const Symbol* op, Sort sort, std::span<const Term> arguments);

// `f(a)(b)` as `f` and `a, b`. A term that is no call has no arguments.
struct CallChain {
  Term function;
  std::vector<Term> arguments;
};
CallChain call_chain(const Term& term);

// `map(f, xs)` if the root is `curried(map)` called on exactly `f` and `xs`, and otherwise the term itself.
Term saturated(const Term& term);

// The library's `if`, whose arguments are the condition and the two branches.
inline bool is_conditional(const Symbol* symbol) {
  return symbol->origin == Origin::library && symbol->parameters.size() == 3 && symbol->name == "if";
}

}  // namespace modulo
