// How the theorems of finished goals combine into those of the goals that they came from. It is held flat, as a proof
// may have thousands of steps.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <vector>

#include "kernel/rules/session.hpp"

namespace modulo::tactics {

class ProofTree {
 public:
  using Node = std::size_t;
  using Combine = std::function<kernel::Theorem(std::vector<kernel::Theorem>)>;

  // With a scope, the node's theorem is the one that closes it.
  Node add(kernel::ScopePtr scope);
  // `combine` gets the children's theorems, and must give exactly the claim of the node's goal.
  void justify(Node node, std::vector<Node> children, Combine combine);
  // Every node below it must have been justified.
  kernel::Theorem theorem(Node root, kernel::Session& session);

 private:
  struct Entry {
    kernel::ScopePtr scope;
    std::vector<Node> children;
    Combine combine;
    std::optional<kernel::Theorem> theorem;
  };

  std::vector<Entry> entries_;
};

}  // namespace modulo::tactics
