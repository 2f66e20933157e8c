// Turns what the searches propose into theorems of the kernel, and knows the theorem behind each hypothesis.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <unordered_map>
#include <vector>

#include "kernel/rules/session.hpp"
#include "tactics/calc/calc_line_search.hpp"
#include "tactics/proof_tree.hpp"

namespace modulo::tactics {

// A goal, with the scope that was opened for it, if it needed one.
struct Subgoal {
  Goal goal;
  kernel::ScopePtr scope;
};

// When a variable has the name of a local: the user's own keeps it and hides the local, and a fact's takes another.
enum class Clash : std::uint8_t { hide, rename };

// The relation under which the parts of a claim are rewritten.
inline const Relation* rewriting_relation(const Relation* relation) {
  return relation->non_strict()->is_reflexive() ? relation->non_strict() : equality();
}

// A use of a fact that waits for the theorems of the premises that did not close at once.
struct PendingUse {
  kernel::Theorem general;
  Substitution values;
  std::vector<std::optional<kernel::Theorem>> premises;

  [[nodiscard]] kernel::Theorem complete(kernel::Session& session, std::span<const kernel::Theorem> missing) const;
};

class Certifier {
 public:
  explicit Certifier(match::Matcher& matcher) : matcher_(matcher), session_(matcher.signature(), matcher.budget()) {}

  kernel::Session& session() { return session_; }
  ProofTree& tree() { return tree_; }

  Subgoal open(const Goal& parent, const Statement& statement, Clash clash);
  // The variables' locals take these names, and hide any others that have them.
  Subgoal open(const Goal& parent, const Statement& statement, const kernel::Names& names);

  // `like` gives the name.
  FactPtr hypothesis(Fact like, const kernel::Theorem& theorem);
  // One that is not used until the goal at `node` is done, if it has one.
  FactPtr promise(Fact promised, std::optional<ProofTree::Node> node);
  // From now on promises are taken for granted, in scopes that never close: later steps are still checked.
  void give_up() { has_given_up_ = true; }
  [[nodiscard]] bool has_given_up() const { return has_given_up_; }

  kernel::Theorem theorem_of(const FactPtr& fact);
  kernel::Theorem theorem_of(const Application& application);
  PendingUse pending(const Application& application);
  kernel::Theorem line(const Claim& claim, const std::vector<Link>& links);
  // Exactly `wanted`, from a theorem that differs in its variables' names and numbers, or modulo the laws.
  kernel::Theorem restate(const kernel::Theorem& known, const Statement& wanted);

 private:
  struct Hypothesis {
    FactPtr fact;  // keeps the key's address from being reused
    std::optional<kernel::Theorem> theorem;
    std::optional<ProofTree::Node> node;
    bool is_granted = false;
  };

  Hypothesis& entry_of(const FactPtr& hypothesis);
  kernel::Theorem grant(const Statement& statement);
  kernel::Theorem discharge(const Obligation& obligation);
  kernel::Theorem restate(const kernel::Theorem& known, const Claim& wanted);

  match::Matcher& matcher_;
  kernel::Session session_;
  ProofTree tree_;
  std::unordered_map<const Fact*, Hypothesis> hypotheses_;
  bool has_given_up_ = false;
};

}  // namespace modulo::tactics
