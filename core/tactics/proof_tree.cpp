#include "tactics/proof_tree.hpp"

#include <utility>

namespace modulo::tactics {

ProofTree::Node ProofTree::add(kernel::ScopePtr scope) {
  entries_.push_back({.scope = std::move(scope)});
  return entries_.size() - 1;
}

void ProofTree::justify(Node node, std::vector<Node> children, Combine combine) {
  entries_[node].children = std::move(children);
  entries_[node].combine = std::move(combine);
}

kernel::Theorem ProofTree::theorem(Node root, kernel::Session& session) {
  std::vector<Node> parents_first;
  if (!entries_[root].theorem) parents_first.push_back(root);
  for (std::size_t i = 0; i < parents_first.size(); ++i) {
    for (const Node child : entries_[parents_first[i]].children) {
      if (!entries_[child].theorem) parents_first.push_back(child);
    }
  }
  for (; !parents_first.empty(); parents_first.pop_back()) {
    Entry& entry = entries_[parents_first.back()];
    if (!entry.combine) throw kernel::Refusal("a goal has no proof");
    std::vector<kernel::Theorem> parts;
    parts.reserve(entry.children.size());
    for (const Node child : entry.children) parts.push_back(entries_[child].theorem.value());
    const kernel::Theorem combined = entry.combine(std::move(parts));
    entry.theorem = entry.scope ? session.close(entry.scope, combined) : combined;
    entry.combine = nullptr;
  }
  return entries_[root].theorem.value();
}

}  // namespace modulo::tactics
