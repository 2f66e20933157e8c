// Which declarations a spelling may stand for, and with what sorts.
#include <algorithm>

#include "check/elaborate/typing.hpp"
#include "term/function.hpp"
#include "term/law_statements.hpp"
#include "term/numeral.hpp"

namespace modulo::check {

using syntax::Node;

namespace {

// One weak name outweighs any number of operators that are used as functions.
constexpr std::uint64_t kCostOfFunction = 1, kCostOfIndirectName = 1U << 16U, kCostOfWeakName = std::uint64_t{1} << 32U;

// The sorts of `count` arguments and then of the result, or nothing if the symbol cannot be called on so many.
std::vector<Sort> sorts_with_arguments(const Symbol& symbol, std::size_t count) {
  std::vector<Sort> sorts = sorts_of(symbol);
  if (count < symbol.parameters.size()) {
    sorts.resize(count);
    sorts.push_back(function_sort(std::span(symbol.parameters).subspan(count), symbol.result));
  }
  for (std::uint32_t unused = symbol.sort_variables; sorts.size() <= count;) {
    if (sorts.back().kind() == Sort::Kind::variable) {
      SortSubstitution values(sorts.back().index() + 1);
      values.back() = function_sort(Sort::variable(unused), Sort::variable(unused + 1));
      unused += 2;
      for (Sort& sort : sorts) sort = substitute(sort, values);
    }
    const Sort function = sorts.back();
    if (!is_function(function)) return {};
    sorts.back() = function.arguments()[0];
    sorts.push_back(function.arguments()[1]);
  }
  return sorts;
}

// The most general sort that both have, if there is one.
Sort common_sort(Sort one, Sort other) {
  SortUnifier unifier;
  SortSubstitution first;
  SortSubstitution second;
  const Sort renamed = unifier.rename(one, first);
  return unifier.unify(renamed, unifier.rename(other, second)) ? unifier.resolve(renamed) : Sort();
}

}  // namespace

bool Typing::is_written_as(Node::Kind kind, Fixity fixity) {
  switch (kind) {
    case Node::Kind::prefix:
      return fixity.kind == Fixity::Kind::prefix;
    case Node::Kind::postfix:
      return fixity.kind == Fixity::Kind::postfix;
    case Node::Kind::infix:
      return syntax::is_infix(fixity);
    default:
      return true;
  }
}

std::uint64_t Typing::cost_of(const Declaration& declaration) {
  return (declaration.is_weak ? kCostOfWeakName : 0) + (declaration.is_indirect ? kCostOfIndirectName : 0);
}

std::vector<const Declaration*> Typing::visible(Namespace space, std::string_view name) {
  std::vector<const Declaration*> found = scope_.overloads(space, name);
  std::erase_if(found, [&](const Declaration* one) {
    if (!one->is_weak) return false;
    if (space == Namespace::symbol && !scope_.notation().admits(name, one->entity->symbol->fixity)) return true;
    findings_.skipped_weak_name = findings_.skipped_weak_name || !latitude_.weak_names;
    return !latitude_.weak_names;
  });
  const bool is_own = space == Namespace::symbol && own_ != nullptr && own_->entity->name == name;
  if (is_own && std::ranges::find(found, own_) == found.end()) found.push_back(own_);
  return found;
}

// There are none if the name is unknown.
const Typing::Candidates& Typing::candidates_for(const Node& node) {
  const std::string& name = tree_.spelling(node);
  const std::uint32_t count = node.kind == Node::Kind::infix ? 2 : node.child_count;
  const auto [known, is_new] = candidates_.try_emplace({name, node.kind, count});
  Candidates& candidates = known->second;
  if (!is_new) return candidates;

  std::vector<const Declaration*> declarations = visible(Namespace::symbol, name);
  if (declarations.empty()) return candidates;
  std::erase_if(declarations,
                [&](const Declaration* one) { return !is_written_as(node.kind, one->entity->symbol->fixity); });
  const auto has_count = [&](const Declaration* one) { return one->entity->symbol->parameters.size() == count; };
  const auto takes_operands = [&](const Declaration* one) { return count > 2 && is_associative(one->entity->symbol); };
  candidates.is_chain = node.kind == Node::Kind::infix || (std::ranges::none_of(declarations, has_count) &&
                                                           std::ranges::any_of(declarations, takes_operands));
  for (const Declaration* declaration : declarations) {
    if (!candidates.is_chain || node.kind == Node::Kind::infix || takes_operands(declaration)) {
      add_candidate(candidates, *declaration, candidates.is_chain ? 2 : count);
    }
  }
  if (candidates.declarations.empty()) fail_arity(node);
  return candidates;
}

void Typing::add_candidate(Candidates& candidates, const Declaration& declaration, std::uint32_t count) const {
  const Symbol& symbol = *declaration.entity->symbol;
  Overload overload{symbol.parameters, symbol.result, cost_of(declaration)};
  if (count > 2 && is_associative(&symbol)) {
    if (!symbol.is_homogeneous()) return;
    overload.parameters = candidates.adapted.emplace_back(count, symbol.result);
  } else if (count != symbol.parameters.size()) {
    std::vector<Sort> sorts = latitude_.functions ? sorts_with_arguments(symbol, count) : std::vector<Sort>();
    if (sorts.empty()) return;
    overload.result = sorts.back();
    sorts.pop_back();
    overload.parameters = candidates.adapted.emplace_back(std::move(sorts));
    overload.cost += kCostOfFunction;
  }
  candidates.declarations.push_back(&declaration);
  candidates.overloads.push_back(overload);
  candidates.is_homogeneous = candidates.is_homogeneous && symbol.is_homogeneous();
}

const Typing::Candidates& Typing::implied(std::string_view name, bool (*is_meant)(const Symbol*)) {
  const auto [known, is_new] = implied_.try_emplace(name);
  if (!is_new) return known->second;
  std::vector<const Declaration*> declarations = scope_.overloads(Namespace::symbol, name);
  // A script may hide the library's `true` with another `Bool`, but `false` must not thereby become a true claim.
  for (const Declaration* hidden : scope_.ever_named(Namespace::symbol, name)) {
    const Symbol* constructor = hidden->entity->symbol;
    if (!scope_.signature().is_constructor(constructor) || scope_.declaration_of(constructor) != nullptr) continue;
    const auto is_rival = [&](const Declaration* one) {
      return same_constructor(one->entity->symbol->result, constructor->result);
    };
    if (std::erase_if(declarations, is_rival) != 0) declarations.push_back(hidden);
  }
  for (const Declaration* declaration : declarations) {
    const Symbol* symbol = declaration->entity->symbol;
    if (is_meant(symbol))
      add_candidate(known->second, *declaration, static_cast<std::uint32_t>(symbol->parameters.size()));
  }
  return known->second;
}

const Typing::Candidates& Typing::numerals() {
  if (numerals_) return *numerals_;
  Candidates& candidates = numerals_.emplace(Candidates{});
  const std::vector<const Declaration*> ones = visible(Namespace::symbol, "1");
  for (const Declaration* plus : visible(Namespace::symbol, "+")) {
    const Symbol* sum = plus->entity->symbol;
    if (syntax::numerals_of(sum, scope_.signature()) == syntax::Numerals::none) continue;
    for (const Declaration* one : ones) {
      budget_.spend();
      const Sort sort = is_one(one->entity->symbol) ? common_sort(sum->result, one->entity->symbol->result) : Sort();
      if (!sort) continue;
      candidates.declarations.push_back(one);
      candidates.overloads.push_back({{}, sort, std::max(cost_of(*plus), cost_of(*one))});
      candidates.sums.push_back(sum);
    }
  }
  return candidates;
}

}  // namespace modulo::check
