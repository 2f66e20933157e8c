#include "engine/decision_tree.hpp"

#include <algorithm>
#include <iterator>
#include <map>

namespace modulo::engine {

namespace {

constexpr std::size_t kFewHeads = 6;

}  // namespace

DecisionTree::Fork* DecisionTree::plant(std::span<const std::uint32_t> chosen) {
  Fork& root = forks_.emplace_back();
  for (const std::uint32_t number : chosen) {
    const Pattern& pattern = patterns_[number];
    Row& row = root.rows.emplace_back(Row{number});
    if (pattern.is_syntactic) row.variables.resize(rules_[pattern.rule].statement->variables.size());
    if (!pattern.numeric) look_under(row, 0, pattern.term);
  }
  return &root;
}

DecisionTree::Fork* DecisionTree::descend_slowly(Fork* fork, Ref term) {
  nodes_[0] = term;
  while (fork != nullptr && fork->kind < Fork::Kind::match) {
    if (fork->kind == Fork::Kind::seed) {
      grow(*fork);
      continue;
    }
    const HeadId head =
        heap_.head_of(nodes_[fork->depth] = heap_.child(nodes_[fork->place.node], fork->place.argument));
    const auto branch = std::ranges::lower_bound(fork->branches, head, {}, &std::pair<HeadId, Fork*>::first);
    fork = branch->first == head ? branch->second : fork->otherwise;
  }
  return fork;
}

void DecisionTree::look_under(Row& row, std::uint32_t node, const Term& pattern) const {
  const Laws laws = workspace_.heap.head(workspace_.head_of(pattern)).laws;
  if (laws.assoc || laws.comm) return;
  const std::vector<Term>& variables = rules_[patterns_[row.pattern].rule].statement->variables;
  for (std::uint32_t i = 0; i < pattern.arguments().size(); ++i) {
    const Term& argument = pattern.arguments()[i];
    if (!argument.is_variable()) {
      row.tests.push_back({{node, i}, argument});
    } else if (!row.variables.empty()) {
      row.variables[static_cast<std::size_t>(std::ranges::find(variables, argument) - variables.begin())] = {node, i};
    }
  }
}

void DecisionTree::grow(Fork& fork) {
  std::vector<Row> rows = std::exchange(fork.rows, {});
  if (fork.inherited != nullptr) {
    rows.insert(rows.end(), fork.inherited->begin(), fork.inherited->end());
    std::ranges::sort(rows, {}, &Row::pattern);
  }
  workspace_.heap.budget().spend(8 * rows.size());
  if (!rows.front().tests.empty()) return grow_test(fork, std::move(rows));

  if (patterns_[rows.front().pattern].is_syntactic) {
    fork.kind = Fork::Kind::match;
    fork.pattern = rows.front().pattern;
    fork.variables.assign(rows.front().variables.begin(), rows.front().variables.end());
    if (rules_[patterns_[fork.pattern].rule].statement->premises.empty()) return;
    rows.erase(rows.begin());
  } else {
    fork.kind = Fork::Kind::candidates;
    const auto rest = std::ranges::find_if(
        rows, [&](const Row& row) { return !row.tests.empty() || patterns_[row.pattern].is_syntactic; });
    std::transform(rows.begin(), rest, std::back_inserter(fork.candidates), [](const Row& row) { return row.pattern; });
    rows.erase(rows.begin(), rest);
  }
  if (!rows.empty()) fork.otherwise = &forks_.emplace_back(Fork{.depth = fork.depth, .rows = std::move(rows)});
}

void DecisionTree::grow_test(Fork& fork, std::vector<Row> rows) {
  fork.place = rows.front().tests.front().place;
  if (nodes_.size() <= fork.depth) nodes_.resize(std::size_t{fork.depth} + 1);
  const auto seed = [&] { return &forks_.emplace_back(Fork{.depth = fork.depth + 1, .inherited = &fork.rows}); };

  std::map<HeadId, Fork*> branches;
  for (Row& row : rows) {
    const auto test = std::ranges::find(row.tests, fork.place, &Test::place);
    if (test == row.tests.end()) {
      fork.rows.push_back(std::move(row));
      continue;
    }
    const Term wanted = test->wanted;
    row.tests.erase(test);
    look_under(row, fork.depth, wanted);
    Fork*& branch = branches[workspace_.head_of(wanted)];
    if (branch == nullptr) branch = seed();
    branch->rows.push_back(std::move(row));
  }
  if (!fork.rows.empty()) fork.otherwise = seed();
  fork.kind = branches.size() <= kFewHeads ? Fork::Kind::few_heads : Fork::Kind::many_heads;
  fork.branches.assign(branches.begin(), branches.end());
  fork.branches.emplace_back(kNoHead, fork.otherwise);
}

}  // namespace modulo::engine
