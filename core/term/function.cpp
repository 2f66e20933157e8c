#include "term/function.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace modulo {

Sort function_sort(Sort from, Sort to) {
  return Sort::named("->", std::array{from, to}, Origin::library);
}

Sort function_sort(std::span<const Sort> parameters, Sort result) {
  for (std::size_t i = parameters.size(); i-- > 0;) result = function_sort(parameters[i], result);
  return result;
}

bool is_function(Sort sort) {
  return sort.origin() == Origin::library && sort.arguments().size() == 2 && sort.name() == "->";
}

const Symbol* call_symbol() {
  static const Symbol* const symbol = [] {
    const Sort from = Sort::variable(0, "a");
    const Sort to = Sort::variable(1, "b");
    return intern_symbol({.name = "()",
                          .parameters = {function_sort(from, to), from},
                          .result = to,
                          .origin = Origin::library,
                          .form = Symbol::Form::call});
  }();
  return symbol;
}

Term call(const Term& function, const Term& argument) {
  if (!is_function(function.sort()))
    throw std::invalid_argument("a call of a term of sort " + to_string(function.sort()));
  return Term::apply(call_symbol(), function.sort().arguments()[1], {function, argument});
}

const Symbol* curried(const Symbol* op) {
  if (op->parameters.empty() || op->form != Symbol::Form::plain)
    throw std::invalid_argument(op->name + " cannot be curried");
  return intern_symbol({.name = op->name,
                        .result = function_sort(op->parameters, op->result),
                        .origin = op->origin,
                        .form = Symbol::Form::curried,
                        .of = op});
}

Term partial_application(const Symbol* op, Sort sort, std::span<const Term> arguments) {
  for (std::size_t i = arguments.size(); i-- > 0;) sort = function_sort(arguments[i].sort(), sort);
  Term term = Term::apply(curried(op), sort);
  for (const Term& argument : arguments) term = call(term, argument);
  return term;
}

CallChain call_chain(const Term& term) {
  std::vector<Term> arguments;
  const Term* function = &term;
  for (; is_call(*function); function = function->arguments().data()) arguments.push_back(function->arguments()[1]);
  std::ranges::reverse(arguments);
  return {*function, std::move(arguments)};
}

Term saturated(const Term& term) {
  std::size_t count = 0;
  const Term* function = &term;
  for (; is_call(*function); function = function->arguments().data()) ++count;
  const Symbol* head = function->symbol();
  if (head->form != Symbol::Form::curried || head->of->parameters.size() != count) return term;
  return Term::apply(head->of, term.sort(), call_chain(term).arguments);
}

}  // namespace modulo
