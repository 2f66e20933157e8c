#include "check/items/definition_errors.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "check/elaborate/elaborator.hpp"
#include "check/semantic_info.hpp"
#include "check/steps/phrasing.hpp"
#include "syntax/recovery/suggest.hpp"

namespace modulo::check {

namespace {

using Refused = tactics::DefinitionError::Kind;

// A name that was meant for a constructor is read as a variable, which matches everything.
std::string misspelt_constructor(const syntax::DefineItem& item, std::size_t before, const Symbol& op,
                                 const Scope& scope, const syntax::Tree& tree, Budget& budget) {
  for (const syntax::EquationSyntax& earlier : std::span(item.equations).first(before)) {
    for (const Term& variable : Elaborator(scope, tree, budget).equation(earlier, &op).variables) {
      const DataType* data = scope.signature().data_type(variable.sort());
      if (data == nullptr || variable.symbol()->name.size() < 3) continue;
      syntax::Suggester suggester(variable.symbol()->name);
      for (const Term& pattern : data->cases) suggester.offer(pattern.symbol()->name);
      if (suggester.best())
        return note(syntax::backquoted(variable.symbol()->name) + " is a variable, which matches anything" +
                    suggester.question());
    }
  }
  return {};
}

// Where the equation has the term that the error is about.
Span place_of(const tactics::DefinitionError& error, const syntax::EquationSyntax& equation, const Symbol& op,
              const Scope& scope, const syntax::Tree& tree, Budget& budget) {
  Notes notes{.terms = std::vector<Term>(tree.nodes.size())};
  std::ignore = Elaborator(scope, tree, budget, nullptr, &notes).equation(equation, &op);
  const bool is_on_right = error.kind == Refused::unbound_variable || error.kind == Refused::sort_variable ||
                           error.kind >= Refused::no_descent;
  const syntax::NodeId side = is_on_right ? equation.right : equation.left;
  for (syntax::NodeId id = tree.nodes[side].first; id < side; ++id) {
    if (notes.terms[id] && notes.terms[id] == error.term) return tree.nodes[id].span;
  }
  return tree.nodes[side].span;
}

std::pair<Code, std::string> reason_for(const tactics::DefinitionError& error, const Symbol& op,
                                        const Phrasing& phrasing) {
  const std::string name = syntax::backquoted(op.name);
  const std::string term = phrasing.quoted(error.term);
  switch (error.kind) {
    case Refused::wrong_head:
      return {Code::syntax,
              fmt::format("the left side of an equation must apply {} to patterns, but is {}", name, term)};
    case Refused::argument_count:
      return {Code::syntax, fmt::format("every equation must give {} as many arguments as the first does", name)};
    case Refused::too_special:
      return {Code::sort,
              fmt::format("an equation must hold at all the sorts of {}, but {} is at only some", name, term)};
    case Refused::not_a_pattern:
      return {
          Code::syntax,
          term + " is not a pattern" +
              note("a pattern is made of constructors, variables and `_`, and for `Nat` also of numerals and `n + 2`")};
    case Refused::repeated_variable:
      return {Code::duplicate, term + " occurs twice in the patterns"};
    case Refused::unbound_variable:
      return {Code::unknown_name, term + " does not occur on the left side"};
    case Refused::sort_variable:
      return {Code::sort, fmt::format("nothing in the signature of {} settles the sort of {}; give it, as in `(t : S)`",
                                      name, term)};
    case Refused::missing_case:
      return {Code::coverage, fmt::format("{} has no equation for {}", name, phrasing.list(error.missing))};
    case Refused::unreachable:
      return {Code::coverage, "this equation can never apply, as those above it match all that it does"};
    case Refused::no_descent:
      return {
          Code::termination,
          fmt::format("the call {} may not end, as it does not descend", term) +
              note("a call must have a part of a constructor pattern in one argument, and leave alone the "
                   "arguments that count before it; all calls must agree on that order") +
              (term.find(" - ") == std::string::npos ? "" : note("to count down, match on `n + 1` and call with `n`"))};
    case Refused::partial_call:
      return {Code::termination,
              fmt::format("in its own definition {} must be given all its arguments, but {} lacks some", name, term)};
    case Refused::call_at_other_sorts:
      break;
  }
  return {Code::termination,
          fmt::format("in its own definition {} must be called at its own sorts, but {} is at others", name, term)};
}

}  // namespace

Diagnostic explain(const tactics::DefinitionError& error, const Symbol& op, const Scope& scope,
                   const syntax::Tree& tree, const syntax::Notation& notation, Budget& budget) {
  const auto& item = std::get<syntax::DefineItem>(tree.item);
  auto [code, message] = reason_for(error, op, Phrasing(notation));
  if (error.kind == Refused::missing_case) return {item.name.span, code, std::move(message)};
  if (item.is_short) return {tree.nodes[item.body].span, code, std::move(message)};
  if (error.kind == Refused::unreachable)
    message += misspelt_constructor(item, error.equation, op, scope, tree, budget);
  return {place_of(error, item.equations.at(error.equation), op, scope, tree, budget), code, std::move(message)};
}

}  // namespace modulo::check
