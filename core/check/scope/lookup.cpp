#include "check/scope/lookup.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <array>

#include "check/steps/phrasing.hpp"
#include "platform/stack.hpp"
#include "syntax/recovery/suggest.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"
#include "term/limits.hpp"
#include "term/numeral.hpp"

namespace modulo::check {

using syntax::backquoted;

namespace {

std::string what_numerals_need(const Scope& scope, Sort sort) {
  constexpr std::string_view kNeeds = "a numeral needs a sort with `0`, `1` and a `+` that is `assoc comm unit 0`";
  if (!sort || sort.kind() == Sort::Kind::variable) return fmt::format("{}, as `import nat` gives", kNeeds);
  const auto has = [&](std::string_view name, std::size_t arity) {
    return std::ranges::any_of(scope.overloads(Namespace::symbol, name), [&](const Declaration* one) {
      const Symbol* symbol = one->entity->symbol;
      return symbol->parameters.size() == arity && (arity == 0 || is_plus(symbol)) &&
             instantiates(symbol->result, sort);
    });
  };
  std::string missing;
  for (const std::string_view name : {"+", "1", "0"}) {
    if (has(name, name == "+" ? 2 : 0)) continue;
    const std::string_view glue = missing.empty() ? "" : missing.find(" or ") == std::string::npos ? " or " : ", ";
    missing = fmt::format("`{}`{}{}", name, glue, missing);
  }
  if (missing.empty()) return fmt::format("{}, but the `+` of {} lacks some of these laws", kNeeds, sort_text(sort));
  return fmt::format("{}, but {} has no {}", kNeeds, sort_text(sort), missing);
}

}  // namespace

Diagnostic unknown_name(const Scope& scope, Span span, UnknownName unknown, std::span<const std::string_view> nearby) {
  static constexpr std::array kNouns{"sort", "name", "relation", "fact"};
  syntax::Suggester suggester(unknown.name);
  for (const std::string_view name : nearby) suggester.offer(name);
  // Of very many names only the first and the latest are tried, so that a file full of errors takes linear time.
  constexpr std::size_t kTriedAtEachEnd = 500;
  const std::span<const Declaration> all = scope.all(unknown.space);
  const std::size_t first = std::min(all.size(), kTriedAtEachEnd);
  for (const auto some : {all.first(first), all.last(std::min(all.size() - first, kTriedAtEachEnd))}) {
    for (const Declaration& declaration : some) {
      if (scope.is_visible(declaration)) suggester.offer(declaration.entity->name);
    }
  }
  const bool is_operator = unknown.space == Namespace::symbol && !unknown.parameters.empty();
  const std::string noun = is_operator ? "operator" : kNouns[static_cast<std::size_t>(unknown.space)];
  Diagnostic diagnostic(span, Code::unknown_name,
                        "unknown " + noun + " " + backquoted(unknown.name) + suggester.question(), suggester.best());
  if (unknown.space == Namespace::symbol && syntax::is_numeral(unknown.name) && !is_operator) {
    diagnostic.message =
        fmt::format("unknown name {}\n  {}", backquoted(unknown.name), what_numerals_need(scope, unknown.result));
    diagnostic.replacement.reset();
  }
  if (unknown.space == Namespace::sort && unknown.name.size() == 1 && unknown.name[0] >= 'a' && unknown.name[0] <= 'z')
    diagnostic.message += fmt::format("\n  a sort variable is written `'{}`", unknown.name);
  diagnostic.unknown = std::move(unknown);
  return diagnostic;
}

void SortVariables::reserve(Sort variable) {
  if (taken_.size() >= kMaxSortSize) {
    throw LimitError("more than " + std::to_string(kMaxSortSize) + " sort variables are needed");
  }
  taken_.emplace(variable.name(), variable);
  next_index_ = std::max(next_index_, variable.index() + 1);
}

Sort SortVariables::named(const std::string& name) {
  if (const auto known = taken_.find(name); known != taken_.end()) return known->second;
  const Sort variable = kind_ == Sort::Kind::fixed ? Sort::fixed(next_index_, name) : Sort::variable(next_index_, name);
  reserve(variable);
  return variable;
}

Sort SortVariables::fresh() {
  constexpr std::uint32_t kLetters = 26;
  for (;; ++next_name_) {
    std::string name(1, static_cast<char>('a' + next_name_ % kLetters));
    if (next_name_ >= kLetters) name += std::to_string(next_name_ / kLetters);
    if (!taken_.contains(name)) return named(name);
  }
}

Sort read_sort(const Scope& scope, const syntax::Tree& tree, syntax::NodeId id,
               const std::function<Sort(const syntax::Node& variable)>& read_variable, Sort own) {
  const syntax::Node& node = tree.nodes[id];
  if (node.kind == syntax::Node::Kind::sort_variable) return read_variable(node);
  const auto read_arguments = [&] {
    std::vector<Sort> arguments;
    for (const syntax::NodeId child : tree.children(node)) {
      arguments.push_back(platform::deep([&] { return read_sort(scope, tree, child, read_variable, own); }));
    }
    return arguments;
  };
  if (node.kind == syntax::Node::Kind::function_sort) {
    const std::vector<Sort> parts = read_arguments();
    return function_sort(std::span(parts).first(parts.size() - 1), parts.back());
  }
  const std::string& name = tree.spelling(node);
  const Declaration* declaration = scope.find(Namespace::sort, name);
  const bool is_own = own && own.name() == name;
  if (declaration == nullptr && !is_own) {
    UnknownName unknown{Namespace::sort, name};
    SortVariables variables;
    while (unknown.parameters.size() < node.child_count) unknown.parameters.push_back(variables.fresh());
    throw ItemError(unknown_name(scope, node.head, std::move(unknown)));
  }
  const Sort general = is_own ? own : declaration->entity->sort;
  if (general.arguments().size() != node.child_count) {
    throw ItemError(node.span, Code::sort,
                    "the sort " + sort_text(general) + " takes " + arguments_text(general.arguments().size()) +
                        ", but is given " + std::to_string(node.child_count));
  }
  return node.child_count == 0 ? general : general.with_arguments(read_arguments());
}

Sort read_sort(const Scope& scope, const syntax::Tree& tree, syntax::NodeId id, SortVariables& variables) {
  return read_sort(scope, tree, id, [&](const syntax::Node& node) { return variables.named(tree.spelling(node)); });
}

std::vector<Sort> read_signature(const Scope& scope, const syntax::Tree& tree, const syntax::SignatureSyntax& written) {
  SortVariables variables;
  std::vector<Sort> sorts;
  for (const syntax::NodeId id : written.parameters) sorts.push_back(read_sort(scope, tree, id, variables));
  sorts.push_back(read_sort(scope, tree, written.result, variables));
  return sorts;
}

std::string signature_text(const Entity& entity) {
  constexpr std::size_t kMaxLength = 400;
  std::string text = entity.name + " : ";
  if (entity.relation != nullptr) return "`" + text + to_string(entity.relation->sort) + "`";
  for (const Sort& parameter : entity.symbol->parameters) {
    if (text.size() > kMaxLength) return "`" + text + "…`";
    text += to_string(parameter) + (&parameter == &entity.symbol->parameters.back() ? " -> " : ", ");
  }
  return "`" + text + to_string(entity.symbol->result) + "`";
}

std::string list_overloads(std::span<const Declaration* const> overloads) {
  constexpr std::size_t kMaxListed = 12;
  std::string text;
  for (const Declaration* overload : overloads.first(std::min(overloads.size(), kMaxListed))) {
    text += "\n  " + signature_text(*overload->entity);
  }
  if (overloads.size() > kMaxListed) text += "\n  and " + std::to_string(overloads.size() - kMaxListed) + " more";
  return text;
}

std::string sort_text(Sort sort) {
  return backquoted(to_string(sort));
}

std::string arguments_text(std::size_t count) {
  if (count == 0) return "no arguments";
  return counted(count, "argument");
}

}  // namespace modulo::check
