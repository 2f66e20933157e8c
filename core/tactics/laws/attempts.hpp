// What the searches for laws and assumptions share.
#pragma once

#include <optional>

#include "kernel/rules/session.hpp"

namespace modulo::tactics {

template <class Derive>
std::optional<kernel::Theorem> unless_refused(Derive derive) {
  try {
    return derive();
  } catch (const kernel::Refusal&) {
    return std::nullopt;
  }
}

inline kernel::Theorem symmetric(kernel::Session& session, const kernel::Theorem& theorem) {
  const Claim& claim = theorem.claim();
  return session.in_context(Term::hole(claim.left.sort()), theorem, claim.relation, kernel::Direction::backwards);
}

}  // namespace modulo::tactics
