// Drafting the terms that stand for others: lists, numerals, calls of values, and terms as claims.
#include <fmt/format.h>

#include <algorithm>
#include <array>

#include "check/elaborate/typing.hpp"

namespace modulo::check {

using syntax::backquoted;
using syntax::Node;

// Its applications are `nil`, and then one `::` for each element from the last to the first.
Typing::Reading Typing::read_list(const Node& node, std::span<const Operand> operands) {
  const Candidates& nil = implied("nil", [](const Symbol* symbol) { return symbol->parameters.empty(); });
  const Candidates& cons = implied("::", [](const Symbol* symbol) { return symbol->parameters.size() == 2; });
  if (nil.declarations.empty() || cons.declarations.empty()) {
    throw ItemError(node.span, Code::unknown_name,
                    "a list in brackets is made of `nil` and `::`, and they are not both declared");
  }
  if (cons.declarations.size() == 1) {
    for (const Operand& element : operands) {
      expect(element.span, element.type, operands.front().type,
             [](const std::string& actual, const std::string& expected) {
               return fmt::format("this has sort {}, but the elements before it have sort {}", actual, expected);
             });
    }
  }
  const auto index = static_cast<std::uint32_t>(applications_.size());
  Type rest = apply(nil, node.span, {});
  for (std::size_t i = operands.size(); i-- > 0;)
    rest = apply(cons, node.span, std::array{operands[i], Operand{rest, node.span}});
  return {rest, Reading::Kind::list, index};
}

Typing::Reading Typing::read_numeral(const Node& node) {
  findings_.has_numerals = true;
  const auto index = static_cast<std::uint32_t>(applications_.size());
  const Candidates& candidates = numerals();
  if (!latitude_.any_numerals && !candidates.declarations.empty()) {
    return {apply(candidates, node.head, {}), Reading::Kind::numeral, index};
  }
  return {free_numerals_.emplace_back(&node, inference_.unknown()).second};
}

void Typing::find_misplaced_numeral() {
  for (const auto& [node, type] : free_numerals_) {
    const Type needed = type;
    const auto fits = [&](const Overload& overload) {
      std::vector<std::optional<Type>> values;
      return inference_.is_unknown(needed) || inference_.unify(needed, inference_.instantiate(overload.result, values));
    };
    if (std::ranges::any_of(numerals().overloads, fits)) continue;
    return note_missing(Namespace::symbol, tree_.spelling(*node), node->head, {}, needed);
  }
}

// As in format 1, an operator comes before a variable of its name, unless that is known to be a function.
std::optional<Typing::Reading> Typing::read_variable_call(const Node& node, std::span<const Operand> operands) {
  const std::string& name = tree_.spelling(node);
  std::optional<Reading> reading = read_variable(name);
  if (!reading) return std::nullopt;
  const bool is_function = inference_.is_function(reading->type);
  const bool may_be_function = is_function || inference_.is_unknown(reading->type);
  const std::vector<const Declaration*> operators = visible(Namespace::symbol, name);
  const auto comes_first = [&](const Declaration* one) {
    return !may_be_function || (!one->is_weak && !latitude_.variables_first);
  };
  if (!is_function && std::ranges::any_of(operators, comes_first)) {
    findings_.skipped_variable = findings_.skipped_variable || may_be_function;
    return std::nullopt;
  }
  findings_.called_variable = findings_.called_variable || may_be_function;
  if (!may_be_function || !latitude_.functions) {
    const std::string sort = may_be_function ? "" : ": it has sort " + text_of(reading->type);
    fail(node.head, fmt::format("{} is a variable, and takes no arguments{}", backquoted(name), sort));
  }
  reading->type = call({reading->type, node.head}, operands);
  return reading;
}

Type Typing::call(Operand function, std::span<const Operand> arguments) {
  for (const Operand& argument : arguments) {
    const Type from = inference_.unknown();
    const Type to = inference_.unknown();
    expect(function.span, function.type, inference_.function(from, to),
           [](const std::string& actual, const std::string&) {
             return fmt::format("this has sort {}, so it is no function and takes no further argument", actual);
           });
    expect(argument.span, argument.type, from, [](const std::string& actual, const std::string& expected) {
      return fmt::format("this has sort {}, but the function needs {} here", actual, expected);
    });
    function = {to, {function.span.begin, argument.span.end}};
  }
  return function.type;
}

std::size_t Typing::claim_true(const Draft& draft) {
  const Candidates& truths = implied(
      "true", [](const Symbol* symbol) { return symbol->parameters.empty() && symbol->result.name() == "Bool"; });
  const Span span = tree_.nodes[draft.root].span;
  const std::size_t index = applications_.size();
  if (truths.declarations.empty() || !inference_.unify(draft.type, apply(truths, span, {}))) {
    report_unknown_name();
    throw ItemError(
        span, Code::syntax,
        fmt::format(
            "expected a relation such as `=` after this term: it has sort {}, and only a `Bool` is a claim by itself",
            text_of(draft.type)));
  }
  return index;
}

}  // namespace modulo::check
