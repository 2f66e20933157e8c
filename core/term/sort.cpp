#include "term/sort.hpp"

#include <algorithm>
#include <tuple>

#include "platform/stack.hpp"
#include "term/function.hpp"
#include "term/hash.hpp"
#include "term/interner.hpp"
#include "term/limits.hpp"

namespace modulo {
namespace {

template <class Replace>
Sort replace_variables(Sort sort, const Replace& replace) {
  if (!sort.has_variables()) return sort;
  if (sort.kind() == Sort::Kind::variable) return replace(sort);
  std::vector<Sort> arguments;
  arguments.reserve(sort.arguments().size());
  for (const Sort argument : sort.arguments()) {
    arguments.push_back(platform::deep([&] { return replace_variables(argument, replace); }));
  }
  return std::ranges::equal(arguments, sort.arguments()) ? sort : sort.with_arguments(arguments);
}

bool occurs_in(std::uint32_t variable, Sort sort) {
  if (variable >= sort.variable_bound()) return false;
  if (sort.kind() == Sort::Kind::variable) return sort.index() == variable;
  return std::ranges::any_of(
      sort.arguments(), [&](Sort argument) { return platform::deep([&] { return occurs_in(variable, argument); }); });
}

void append_sort(Sort sort, std::string& text) {
  if (is_function(sort)) {
    for (const char* separator = "("; is_function(sort); sort = sort.arguments()[1]) {
      text += std::exchange(separator, ", ");
      platform::deep([&] { append_sort(sort.arguments()[0], text); });
    }
    text += " -> ";
    platform::deep([&] { append_sort(sort, text); });
    text += ')';
    return;
  }
  if (sort.kind() != Sort::Kind::named) text += '\'';
  text += sort.name();
  const char* separator = "(";
  for (const Sort argument : sort.arguments()) {
    text += std::exchange(separator, ", ");
    platform::deep([&] { append_sort(argument, text); });
  }
  if (!sort.arguments().empty()) text += ')';
}

Sort& slot_of(SortSubstitution& values, Sort variable) {
  if (variable.index() >= values.size()) values.resize(variable.index() + 1);
  return values[variable.index()];
}

}  // namespace

Sort::Sort(Node node) {
  node.hash = mix_hash(mix_hash(std::hash<std::string>()(node.name), node.index), static_cast<unsigned>(node.kind));
  node.variable_bound = node.kind == Kind::variable ? node.index + 1 : 0;
  node.has_fixed = node.kind == Kind::fixed;
  for (const Sort argument : node.arguments) {
    node.hash = mix_hash(node.hash, argument.hash());
    node.variable_bound = std::max(node.variable_bound, argument.variable_bound());
    node.has_fixed = node.has_fixed || argument.has_fixed();
    node.size += argument.node_->size;
  }
  if (node.size > kMaxSortSize) throw LimitError("a sort has more than " + std::to_string(kMaxSortSize) + " parts");
  node_ = intern(std::move(node));
}

Sort Sort::named(std::string_view name, std::span<const Sort> arguments, Origin origin) {
  return Sort(Node{Kind::named, std::string(name), 0, {arguments.begin(), arguments.end()}, origin});
}

Sort Sort::variable(std::uint32_t index, std::string_view name) {
  return Sort(Node{Kind::variable, std::string(name), index, {}});
}

Sort Sort::fixed(std::uint32_t index, std::string_view name) {
  return Sort(Node{Kind::fixed, std::string(name), index, {}});
}

std::strong_ordering operator<=>(Sort left, Sort right) {
  if (left == right) return std::strong_ordering::equal;
  if (!left || !right) return static_cast<bool>(left) <=> static_cast<bool>(right);
  const auto parts = [](const Sort::Node& node) {
    return std::tie(node.name, node.kind, node.index, node.arguments, node.origin);
  };
  return platform::deep([&] { return parts(*left.node_) <=> parts(*right.node_); });
}

bool same_constructor(Sort left, Sort right) {
  return left.kind() == Sort::Kind::named && right.kind() == Sort::Kind::named && left.name() == right.name() &&
         left.origin() == right.origin() && left.arguments().size() == right.arguments().size();
}

std::string to_string(Sort sort) {
  std::string text;
  append_sort(sort, text);
  return text;
}

Sort substitute(Sort sort, const SortSubstitution& values) {
  return replace_variables(sort, [&](Sort variable) {
    return variable.index() < values.size() && values[variable.index()] ? values[variable.index()] : variable;
  });
}

bool match_sort(Sort pattern, Sort actual, SortSubstitution& values) {
  if (!pattern.has_variables()) return pattern == actual;
  if (pattern.kind() == Sort::Kind::variable) {
    Sort& value = slot_of(values, pattern);
    if (!value) value = actual;
    return value == actual;
  }
  return same_constructor(pattern, actual) &&
         std::ranges::equal(pattern.arguments(), actual.arguments(), [&](Sort inner, Sort inner_actual) {
           return platform::deep([&] { return match_sort(inner, inner_actual, values); });
         });
}

bool instantiates(Sort pattern, Sort actual) {
  if (pattern == actual || pattern.kind() == Sort::Kind::variable) return true;
  SortSubstitution values;
  return match_sort(pattern, actual, values);
}

Sort SortUnifier::fresh(std::string_view name) {
  values_.emplace_back();
  return Sort::variable(static_cast<std::uint32_t>(values_.size() - 1), name);
}

Sort SortUnifier::rename(Sort sort, SortSubstitution& renaming) {
  return replace_variables(sort, [&](Sort variable) {
    Sort& renamed = slot_of(renaming, variable);
    if (!renamed) renamed = fresh(variable.name());
    return renamed;
  });
}

Sort SortUnifier::root(Sort sort) const {
  while (sort.kind() == Sort::Kind::variable && sort.index() < values_.size() && values_[sort.index()]) {
    sort = values_[sort.index()];
  }
  return sort;
}

Sort SortUnifier::resolve(Sort sort) const {
  return replace_variables(sort, [&](Sort variable) {
    const Sort value = root(variable);
    return value.kind() == Sort::Kind::variable ? value : platform::deep([&] { return resolve(value); });
  });
}

bool SortUnifier::unify(Sort left, Sort right) {
  std::vector<std::uint32_t> bound;
  if (unify(left, right, bound)) return true;
  for (const std::uint32_t variable : bound) values_[variable] = {};
  return false;
}

bool SortUnifier::unify(Sort left, Sort right, std::vector<std::uint32_t>& bound) {
  const auto is_variable = [](Sort sort) { return sort.kind() == Sort::Kind::variable; };
  // Resolving in full, and not only at the root, puts sorts that double at each variable under the size limit.
  if (is_variable(left)) left = resolve(left);
  if (is_variable(right)) right = resolve(right);
  if (left == right) return true;
  // The younger variable points to the older, which keeps chains short and users' names alive.
  if (is_variable(right) && (!is_variable(left) || left.index() < right.index())) std::swap(left, right);
  if (is_variable(left)) {
    if (is_variable(right) && left.index() == right.index()) return true;
    if (occurs_in(left.index(), resolve(right))) return false;
    slot_of(values_, left) = right;
    bound.push_back(left.index());
    return true;
  }
  return same_constructor(left, right) &&
         std::ranges::equal(left.arguments(), right.arguments(), [&](Sort one, Sort other) {
           return platform::deep([&] { return unify(one, other, bound); });
         });
}

}  // namespace modulo
