#include "brute_force.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <utility>

namespace modulo::oracle {
namespace {

using Split = std::pair<Tree, Tree>;
using Found = std::function<void(const Values&)>;

std::vector<Tree> slice(const std::vector<Tree>& trees, std::size_t begin, std::size_t end) {
  return {trees.begin() + static_cast<std::ptrdiff_t>(begin), trees.begin() + static_cast<std::ptrdiff_t>(end)};
}

// The ways to deal the operands of `tree` to two sides, neither of them empty.
std::set<Split> proper_splits(const Operator& op, const Tree& tree) {
  std::set<Split> splits;
  if (tree.head != op.name) return splits;
  const std::vector<Tree>& operands = tree.arguments;
  for (unsigned mask = 1; mask + 1 < (1U << operands.size()); ++mask) {
    const bool is_prefix = (mask & (mask + 1)) == 0;
    if (!op.comm && !is_prefix) continue;
    std::vector<Tree> left;
    std::vector<Tree> right;
    for (std::size_t i = 0; i < operands.size(); ++i) (((mask >> i) & 1U) != 0 ? left : right).push_back(operands[i]);
    splits.emplace(left.size() == 1 ? left[0] : Tree(op.name, left),
                   right.size() == 1 ? right[0] : Tree(op.name, right));
  }
  return splits;
}

void match_all(const Tree& pattern, const Tree& subject, const Values& values, const Found& found) {
  if (pattern.is_variable()) {
    Values extended = values;
    if (extended.emplace(pattern.head, subject).first->second == subject) found(extended);
    return;
  }
  const Operator& op = operator_named(pattern.head);
  if (op.arity < 2) {
    if (pattern.head != subject.head) return;
    return op.arity == 0 ? found(values) : match_all(pattern.arguments[0], subject.arguments[0], values, found);
  }
  std::set<Split> splits = proper_splits(op, subject);
  if (!op.unit.empty()) splits.insert({{Tree(op.unit), subject}, {subject, Tree(op.unit)}});
  const std::vector<Tree> others = slice(pattern.arguments, 1, pattern.arguments.size());
  const Tree rest = others.size() == 1 ? others[0] : Tree(op.name, others);
  for (const Split& split : splits) {
    match_all(pattern.arguments[0], split.first, values,
              [&](const Values& partial) { match_all(rest, split.second, partial, found); });
  }
}

bool shows(const Tree& pattern, const std::string& variable, const Tree& value) {
  return std::any_of(pattern.arguments.begin(), pattern.arguments.end(), [&](const Tree& argument) {
    return argument.head == variable ? operator_named(pattern.head).unit != value.head
                                     : shows(argument, variable, value);
  });
}

using RedexVisitor = std::function<void(const Tree& context, const Tree& redex)>;

Tree fill(const Tree& context, const Tree& filling) {
  return replace(context, {{"_", filling}});
}

void for_each_node(const Tree& context, const Tree& tree, const RedexVisitor& visit) {
  visit(context, tree);
  for (std::size_t i = 0; i < tree.arguments.size(); ++i) {
    std::vector<Tree> around = tree.arguments;
    around[i] = Tree("_");
    for_each_node(fill(context, Tree(tree.head, around)), tree.arguments[i], visit);
  }
}

// A node, and each part of it if it is a sum, or each stretch if it is a product.
void for_each_part(const Tree& node, const RedexVisitor& visit) {
  const Tree hole("_");
  const Operator& op = operator_named(node.head);
  visit(hole, node);
  if (!op.assoc) return;
  for (const auto& [before, rest] : proper_splits(op, node)) {
    visit(Tree(op.name, {hole, rest}), before);
    visit(Tree(op.name, {before, hole}), rest);
    if (op.comm) continue;
    for (const auto& [middle, after] : proper_splits(op, rest)) visit(Tree(op.name, {before, hole, after}), middle);
  }
}

// Contexts, each with the redex that it leaves.
std::set<Split> shown_places(const Tree& subject) {
  std::set<Split> places;
  for_each_node(Tree("_"), subject, [&](const Tree& outer, const Tree& node) {
    for_each_part(node,
                  [&](const Tree& inner, const Tree& redex) { places.emplace(normal(fill(outer, inner)), redex); });
  });
  return places;
}

std::set<Split> joined_places(const Tree& pattern, const Tree& subject) {
  const Tree hole("_");
  std::set<Split> places;
  for (const Operator& op : operators()) {
    if (op.unit.empty() || !(mentions(pattern, op.name) || mentions(subject, op.name))) continue;
    for_each_node(hole, subject, [&](const Tree& outer, const Tree& node) {
      places.emplace(normal(fill(outer, Tree(op.name, {hole, node}))), Tree(op.unit));
      places.emplace(normal(fill(outer, Tree(op.name, {node, hole}))), Tree(op.unit));
    });
  }
  for (const Split& shown : shown_places(subject)) places.erase(shown);
  return places;
}

}  // namespace

std::string describe(const Tree& context, const Values& values) {
  return context.text + " " + describe(values);
}

bool admits(match::Units units, const Tree& pattern, const Values& values) {
  return units == match::Units::any || pattern.is_variable() ||
         std::all_of(values.begin(), values.end(),
                     [&](const auto& binding) { return shows(pattern, binding.first, binding.second); });
}

Solutions brute_force_matches(const Tree& pattern, const Tree& subject, match::Units units) {
  Solutions solutions;
  match_all(pattern, subject, {}, [&](const Values& values) {
    if (admits(units, pattern, values)) solutions.insert(describe(values));
  });
  return solutions;
}

Solutions brute_force_instances(const Tree& pattern, const Tree& subject, match::Units units, match::Places places) {
  Solutions solutions;
  const bool is_constant = pattern.arguments.empty() && !pattern.is_variable();
  if (places == match::Places::joined && units == match::Units::visible && !is_constant) return solutions;
  for (const Split& place : places == match::Places::shown ? shown_places(subject) : joined_places(pattern, subject)) {
    match_all(pattern, place.second, {}, [&](const Values& values) {
      if (admits(units, pattern, values)) solutions.insert(describe(place.first, values));
    });
  }
  return solutions;
}

}  // namespace modulo::oracle
