#include "check/elaborate/readings.hpp"

#include <algorithm>
#include <optional>
#include <set>

#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"

namespace modulo::check {
namespace {

struct Failure {
  ItemError error;
  Typing::Findings findings;

  [[nodiscard]] Code code() const { return error.diagnostic().code; }
};

bool holds_function(Sort sort) {
  return is_function(sort) || std::ranges::any_of(sort.arguments(), [](Sort part) {
           return platform::deep([&] { return holds_function(part); });
         });
}

// If it does not, an operator that lacks arguments is more likely a slip than a function.
bool mentions_functions(const TypingContext& context, Span span) {
  using Kind = syntax::Node::Kind;
  if (context.expects_functions) return true;
  const auto nodes = std::ranges::subrange(
      std::ranges::partition_point(context.tree.nodes,
                                   [&](const syntax::Node& node) { return node.span.end <= span.begin; }),
      context.tree.nodes.end());
  std::set<std::string_view> names;
  for (const syntax::Node& node : nodes) {
    if (node.span.end > span.end) break;
    if (node.kind == Kind::section || node.kind == Kind::value_call || node.kind == Kind::function_sort) return true;
    if (node.spelling != syntax::kNone && !node.is_sort()) names.insert(context.tree.spelling(node));
  }
  for (const std::string_view name : names) {
    for (const Declaration* one : context.scope.overloads(Namespace::symbol, name)) {
      if (std::ranges::any_of(sorts_of(*one->entity->symbol), holds_function)) return true;
    }
  }
  return context.goal != nullptr && std::ranges::any_of(context.goal->locals, [&](const Term& local) {
           return holds_function(local.sort()) && names.contains(local.symbol()->name);
         });
}

}  // namespace

void find_reading(const TypingContext& context, Span span, const std::function<void(Typing&)>& elaborate) {
  const auto attempt = [&](Typing::Latitude latitude) -> std::optional<Failure> {
    Typing typing(context.scope, context.tree, context.budget, context.goal, context.notes, latitude);
    try {
      elaborate(typing);
      return std::nullopt;
    } catch (const ItemError& error) {
      if (typing.findings().has_reading && !latitude.any_numerals) throw;
      return Failure{error, typing.findings()};
    }
  };

  const std::optional<Failure> plain = attempt({});
  if (!plain) return;
  Typing::Latitude widest{.weak_names = true, .functions = true};
  std::optional<Failure> failure = attempt(widest);
  if (failure && failure->findings.skipped_variable) {
    const std::optional<Failure> as_variables =
        attempt({.weak_names = true, .functions = true, .variables_first = true});
    if (!as_variables) return;
  }
  if (!failure) return;

  if (!failure->findings.called_variable && failure->code() != Code::unknown_name &&
      !mentions_functions(context, span)) {
    widest.functions = false;
    failure = plain->findings.skipped_weak_name || failure->findings.has_numerals ? attempt(widest) : plain;
    if (!failure) return;
  }
  if (failure->findings.has_numerals && failure->code() == Code::sort) {
    widest.any_numerals = true;
    std::optional<Failure> misplaced = attempt(widest);
    if (misplaced && misplaced->code() == Code::unknown_name) failure = std::move(misplaced);
  }
  throw ItemError(failure->error);
}

}  // namespace modulo::check
