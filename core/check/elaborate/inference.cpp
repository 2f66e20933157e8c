#include "check/elaborate/inference.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

#include "platform/stack.hpp"
#include "term/function.hpp"

namespace modulo::check {

Type Inference::unknown() {
  cells_.emplace_back();
  return {{}, static_cast<std::uint32_t>(cells_.size() - 1)};
}

Type Inference::function(Type from, Type to) {
  const Type type = unknown();
  cells_[type.cell].head = call_symbol()->parameters.front();
  cells_[type.cell].arguments = {from, to};
  return type;
}

Type Inference::instantiate(Sort sort, std::vector<std::optional<Type>>& values) {
  if (!sort.has_variables()) return {sort};
  budget_.spend();
  if (sort.kind() == Sort::Kind::variable) {
    if (values.size() <= sort.index()) values.resize(sort.index() + 1);
    std::optional<Type>& value = values[sort.index()];
    if (!value) value = unknown();
    return *value;
  }
  std::vector<Type> arguments;
  for (const Sort argument : sort.arguments()) {
    arguments.push_back(platform::deep([&] { return instantiate(argument, values); }));
  }
  const Type type = unknown();
  cells_[type.cell].head = sort;
  cells_[type.cell].arguments = std::move(arguments);
  return type;
}

Type Inference::root(Type type) const {
  while (!type.known) {
    const std::optional<Type>& next = cells_[type.cell].same_as;
    if (!next) break;
    type = *next;
  }
  return type;
}

void Inference::link(std::uint32_t cell, Type target) {
  cells_[cell].same_as = target;
  links_.push_back(cell);
  if (!target.known) cells_[target.cell].height = std::max(cells_[target.cell].height, cells_[cell].height + 1);
}

void Inference::undo(Mark mark) {
  for (; links_.size() > mark.links; links_.pop_back()) cells_[links_.back()].same_as.reset();
  for (; choices_.size() > mark.choices; choices_.pop_back()) uses_[choices_.back()].chosen = kUndecided;
  cells_.resize(mark.cells);
  cost_ = mark.cost;
}

bool Inference::is_unknown(Type type) const {
  type = root(type);
  return !type.known && !cells_[type.cell].head;
}

bool Inference::is_function(Type type) const {
  type = root(type);
  const Sort head = type.known ? type.known : cells_[type.cell].head;
  return head && modulo::is_function(head);
}

bool Inference::has_unknowns(Type type) {
  return reaches(type, [&](std::uint32_t cell) { return !cells_[cell].head; });
}

bool Inference::reaches(Type type, const std::function<bool(std::uint32_t)>& is_wanted) {
  ++visit_;
  return search_cells(type, is_wanted);
}

bool Inference::search_cells(Type type, const std::function<bool(std::uint32_t)>& is_wanted) {
  type = root(type);
  if (type.known || std::exchange(cells_[type.cell].visit, visit_) == visit_) return false;
  budget_.spend();
  if (is_wanted(type.cell)) return true;
  const std::vector<Type>& arguments = cells_[type.cell].arguments;
  return std::any_of(arguments.begin(), arguments.end(),
                     [&](Type argument) { return platform::deep([&] { return search_cells(argument, is_wanted); }); });
}

bool Inference::unify(Type left, Type right) {
  if (left.known && right.known) return left.known == right.known;
  const Mark before = mark();
  if (merge(left, right)) return true;
  undo(before);
  return false;
}

bool Inference::merge(Type left, Type right) {
  left = root(left);
  right = root(right);
  if (left.known && right.known) return left.known == right.known;
  if (!left.known && !right.known && left.cell == right.cell) return true;
  budget_.spend();
  // The left one will point to the right one: the less known of the two, or else the one with shorter paths to it.
  const auto weight = [&](Type type) {
    if (type.known) return std::pair(2, 0U);
    return std::pair(cells_[type.cell].head ? 1 : 0, cells_[type.cell].height);
  };
  if (weight(left) > weight(right)) std::swap(left, right);
  const bool fits = cells_[left.cell].head ? merge_arguments(left, right)
                                           : !reaches(right, [&](std::uint32_t cell) { return cell == left.cell; });
  if (fits) link(left.cell, right);
  return fits;
}

bool Inference::merge_arguments(Type left, Type right) {
  const Sort head = cells_[left.cell].head;
  const Sort other = right.known ? right.known : cells_[right.cell].head;
  if (!same_constructor(head, other)) return false;
  for (std::size_t i = 0; i < head.arguments().size(); ++i) {
    const Type argument = right.known ? Type{other.arguments()[i]} : cells_[right.cell].arguments[i];
    if (!platform::deep([&] { return merge(cells_[left.cell].arguments[i], argument); })) return false;
  }
  return true;
}

Sort Inference::settle(Type type, const std::function<Sort()>& invent) {
  if (type.known) return type.known;
  type = root(type);
  if (type.known) return type.known;
  std::vector<Sort> arguments;
  for (const Type argument : cells_[type.cell].arguments) {
    arguments.push_back(platform::deep([&] { return settle(argument, invent); }));
  }
  const Sort head = cells_[type.cell].head;
  const Sort sort = head ? head.with_arguments(arguments) : invent();
  link(type.cell, {sort});
  return sort;
}

std::size_t Inference::choose(std::span<const Overload> overloads, std::vector<Type> types) {
  uses_.push_back({overloads, std::move(types)});
  return uses_.size() - 1;
}

// After a failure the caller must undo.
bool Inference::impose(std::size_t use, std::size_t overload) {
  budget_.spend();
  const auto& [parameters, result, cost] = uses_[use].overloads[overload];
  const std::vector<Type>& types = uses_[use].types;
  std::vector<std::optional<Type>> values;
  for (std::size_t i = 0; i < types.size(); ++i) {
    if (!merge(types[i], instantiate(i < parameters.size() ? parameters[i] : result, values))) return false;
  }
  uses_[use].chosen = overload;
  choices_.push_back(use);
  cost_ += cost;
  return true;
}

std::vector<std::size_t> Inference::fitting(std::size_t use) {
  std::vector<std::size_t> found;
  for (std::size_t overload = 0; overload < uses_[use].overloads.size(); ++overload) {
    const Mark before = mark();
    if (impose(use, overload)) found.push_back(overload);
    undo(before);
  }
  return found;
}

// Decides each use that has one overload left, and takes it off the list. Returns a use that has none, if there is one.
// Uses are listed inside out, so sweeps in alternate directions carry sorts up and then down a term.
std::optional<std::size_t> Inference::propagate(std::vector<std::size_t>& open) {
  for (bool upwards = true; !open.empty(); upwards = !upwards) {
    for (std::size_t i = 0; i < open.size(); ++i) {
      const std::size_t use = open[upwards ? i : open.size() - 1 - i];
      const std::vector<std::size_t> left = fitting(use);
      if (left.empty()) return use;
      if (left.size() == 1) impose(use, left.front());
    }
    if (std::erase_if(open, [&](std::size_t use) { return uses_[use].chosen != kUndecided; }) == 0) break;
  }
  return std::nullopt;
}

// A second solution is enough to call the text ambiguous, so after that only cheaper ones are sought.
void Inference::search(std::vector<std::size_t> open, Cheapest& cheapest) {
  const auto is_futile = [&] {
    return cost_ > cheapest.cost || (cost_ == cheapest.cost && cheapest.solutions.size() > 1);
  };
  if (is_futile()) return;
  if (open.empty()) {
    if (std::exchange(cheapest.cost, cost_) != cost_) cheapest.solutions.clear();
    std::vector<std::size_t>& solution = cheapest.solutions.emplace_back();
    for (const Use& use : uses_) solution.push_back(use.chosen);
    return;
  }
  const std::size_t use = open.back();
  open.pop_back();
  std::vector<std::size_t> overloads = fitting(use);
  std::ranges::stable_sort(overloads, {}, [&](std::size_t overload) { return uses_[use].overloads[overload].cost; });
  for (const std::size_t overload : overloads) {
    const Mark before = mark();
    budget_.spend(open.size());
    std::vector<std::size_t> rest = open;
    impose(use, overload);
    if (!is_futile() && !propagate(rest)) platform::deep([&] { search(std::move(rest), cheapest); });
    undo(before);
    if (is_futile()) return;
  }
}

std::optional<Inference::Impasse> Inference::solve() {
  std::vector<std::size_t> open(uses_.size());
  std::iota(open.begin(), open.end(), 0);
  if (const std::optional<std::size_t> stuck = propagate(open)) return Impasse{*stuck};
  if (open.empty()) return std::nullopt;

  Cheapest cheapest;
  search(open, cheapest);
  const std::vector<std::vector<std::size_t>>& solutions = cheapest.solutions;
  if (solutions.empty()) return Impasse{open.back()};
  if (solutions.size() == 1) {
    for (const std::size_t use : open) impose(use, solutions.front()[use]);
    return std::nullopt;
  }
  const auto difference = std::mismatch(solutions[0].begin(), solutions[0].end(), solutions[1].begin()).first;
  const auto use = static_cast<std::size_t>(difference - solutions[0].begin());
  return Impasse{use, fitting(use)};
}

}  // namespace modulo::check
