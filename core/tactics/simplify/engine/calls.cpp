#include "engine/calls.hpp"

#include <algorithm>
#include <string>
#include <vector>

#include "term/function.hpp"

namespace modulo::engine {

Statement saturation_of(const Term& function) {
  Statement statement;
  Term chain = function;
  for (std::uint32_t i = 0; i < function.symbol()->of->parameters.size(); ++i) {
    statement.variables.push_back(Term::variable(i, "x" + std::to_string(i + 1), chain.sort().arguments()[0]));
    chain = call(chain, statement.variables.back());
  }
  statement.conclusion = {chain, equality(), saturated(chain)};
  return statement;
}

bool reads_calls(const Term& pattern) {
  if (call_chain(pattern).function.symbol()->form == Symbol::Form::curried) return true;
  if (!pattern.has_calls()) return false;
  std::vector<Term> called, passed;
  bool has_full_chain = false;
  for_each_subterm(pattern, [&](const Term& part) {
    has_full_chain = has_full_chain || saturated(part).symbol() != part.symbol();
    for (std::size_t i = 0; i < part.arguments().size(); ++i) {
      if (part.arguments()[i].is_variable()) (i == 0 && is_call(part) ? called : passed).push_back(part.arguments()[i]);
    }
    return true;
  });
  return has_full_chain || std::ranges::find_first_of(called, passed) != called.end();
}

}  // namespace modulo::engine
