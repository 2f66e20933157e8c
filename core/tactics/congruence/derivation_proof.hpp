// Turns derivations into theorems of the kernel, on demand and each once.
#pragma once

#include <boost/unordered/unordered_flat_map.hpp>
#include <functional>
#include <utility>
#include <vector>

#include "kernel/rules/session.hpp"
#include "tactics/congruence/classes.hpp"

namespace modulo::tactics::congruence {

class DerivationProver {
 public:
  // Gives the conclusion of the hypothesis with this number.
  using Hypotheses = std::function<kernel::Theorem(std::uint32_t)>;

  DerivationProver(const Classes& classes, kernel::Session& session, Hypotheses hypotheses)
      : classes_(classes), session_(session), hypotheses_(std::move(hypotheses)) {}

  // Adds a link between the terms of two nodes of one class, unless they are the same node.
  void connect(NodeId from, NodeId to, std::vector<kernel::Theorem>& links);

 private:
  kernel::Theorem equality_of(NodeId from, NodeId to);
  kernel::Theorem theorem_of(DerivationId id);
  kernel::Theorem derive(const Derivation& derivation);
  std::vector<kernel::Theorem> replace_arguments(const Application& application, const std::vector<NodeId>& wanted);
  std::vector<kernel::Theorem> follow(const Derivation& derivation, const std::vector<WordRewrite>& rewrites,
                                      const Claim& claim, bool backwards);
  [[nodiscard]] std::vector<Term> terms_of(const Word& word) const;

  const Classes& classes_;
  kernel::Session& session_;
  Hypotheses hypotheses_;
  boost::unordered_flat_map<DerivationId, kernel::Theorem> derived_;
  boost::unordered_flat_map<std::pair<NodeId, NodeId>, kernel::Theorem> connected_;
};

}  // namespace modulo::tactics::congruence
