// Which declarations of one name can stand side by side.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "check/scope/scope.hpp"

namespace modulo::check {

// Why an entity cannot be declared beside an earlier one of its name.
struct Clash {
  const Declaration* earlier = nullptr;
  std::string message;
};

// Weak declarations are no obstacle.
std::optional<Clash> find_clash(const Scope& scope, const Entity& entity);

// Only a declaration of the very same sort, symbol or relation, which is an obstacle even to a weak one.
std::optional<Clash> find_repetition(const Scope& scope, const Entity& entity);

// The declarations beside which an entity cannot be visible, for its name, its fixity or its signature.
std::vector<const Declaration*> rivals_of(const Scope& scope, const Entity& entity);

// A warning at `span`, if `op` and another overload could both be meant by a call with more than two arguments, because
// one of them is associative. `signature` has the laws from now on.
std::optional<Diagnostic> find_arity_conflict(const Scope& scope, const Signature& signature, const Symbol* op,
                                              Span span);

// A link to the name of a declaration.
Related related_to(const Declaration& declaration, std::string message);

// Whether one use could fit both signatures.
bool are_unifiable(std::span<const Sort> left, std::span<const Sort> right);

}  // namespace modulo::check
